import type { IntlCache } from '../locale/intl.js';
import type { Language } from '../locale/language.js';
import type { Attributes, FlatStyle } from './style.js';
import type { Report } from '../problems/report.js';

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

/** All that resolving asks of a theme. */
export interface ThemeLookup {
  arg(name: string): FlatStyle | undefined;
  tag(name: string, attributes: Attributes, report: Report): FlatStyle | undefined;
}

/** What holds for one message in one render. */
export interface ResolveContext {
  readonly language: Language;
  readonly intl: IntlCache;
  readonly formats: Formats | undefined;
  readonly now: Date | number | undefined;
  readonly theme: ThemeLookup;
  readonly values: Values | undefined;
  readonly count: number | undefined;
  readonly report: Report;
}
