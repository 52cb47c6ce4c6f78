/** Named ICU formats: `{ number: { eur: { style: 'currency', currency: 'EUR' } } }` serves `{n, number, eur}`. */
export interface Formats {
  number?: Readonly<Record<string, Intl.NumberFormatOptions>> | undefined;
  date?: Readonly<Record<string, Intl.DateTimeFormatOptions>> | undefined;
  time?: Readonly<Record<string, Intl.DateTimeFormatOptions>> | undefined;
}

/** An object for an ICU message, an array for a printf one. */
export type Values = object;

/** A number as `Intl` takes it. A bigint or a decimal string holds digits that a double would round. */
export type Numeric = number | bigint | `${number}`;
