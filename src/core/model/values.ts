/** Named ICU formats: `{ number: { eur: { style: 'currency', currency: 'EUR' } } }` serves `{n, number, eur}`. */
export interface Formats {
  number?: Readonly<Record<string, Intl.NumberFormatOptions>> | undefined;
  date?: Readonly<Record<string, Intl.DateTimeFormatOptions>> | undefined;
  time?: Readonly<Record<string, Intl.DateTimeFormatOptions>> | undefined;
}

/** An object for an ICU message, an array for a printf one. */
export type Values = object;

/** A number, its text, or a decimal object such as decimal.js makes. */
export type NumberValue = number | bigint | string | { toFixed(): string };

/** A `Date`, a timestamp, ISO 8601 text, or a Temporal object, native or polyfilled. */
export type DateValue = Date | number | string | { readonly [Symbol.toStringTag]: `Temporal.${string}` };
