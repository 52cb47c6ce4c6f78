import { textOf } from '../model/piece.js';
import type { ArgumentFormat } from '../model/style.js';
import type { IcuFormat } from '../model/template.js';
import type { DateValue, NumberValue } from '../model/values.js';
import { formatValue } from '../resolve/format-value.js';
import { own } from '../support/objects.js';
import { createContext, type Scope } from './scope.js';

/** `Intl`'s options for a relative time, and these. */
export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
  /** Default: the one that suits the distance. */
  unit?: Intl.RelativeTimeFormatUnit | undefined;
  /** What to count from. Default: the `now` option, else the present. */
  now?: Date | number | undefined;
}

/** The names that every message knows. The runtime entry has no parser to ask for them. */
const NAMED_NUMBERS: Record<string, Intl.NumberFormatOptions> = {
  integer: { maximumFractionDigits: 0 },
  currency: { style: 'currency' },
  percent: { style: 'percent' },
};
const NAMED_DATES: Record<string, Intl.DateTimeFormatOptions> = {
  short: { month: 'numeric', day: 'numeric', year: '2-digit' },
  medium: { month: 'short', day: 'numeric', year: 'numeric' },
  long: { month: 'long', day: 'numeric', year: 'numeric' },
  full: { weekday: 'long', month: 'long', day: 'numeric', year: 'numeric' },
};

function asInMessage(scope: Scope, value: unknown, format: IcuFormat): string {
  const context = createContext(scope, scope.readerLocale, {});
  return textOf(formatValue(format.kind, value, format, undefined, context));
}

function asStyled(scope: Scope, value: unknown, format: ArgumentFormat, now = scope.options.now): string {
  const context = { ...createContext(scope, scope.readerLocale, {}), now };
  return textOf(formatValue('value', value, undefined, { format }, context));
}

/** A number, by `Intl` options or by the name of a format. */
export function formatNumber(
  scope: Scope,
  value: NumberValue,
  format?: Intl.NumberFormatOptions | string,
): string {
  if (typeof format !== 'string') return asInMessage(scope, value, { kind: 'number', options: format });
  return asInMessage(scope, value, { kind: 'number', name: format, options: own(NAMED_NUMBERS, format) });
}

/** A date, by `Intl` options or by the name of a date format, or else of one of the app's time formats. */
export function formatDate(
  scope: Scope,
  value: DateValue,
  format?: Intl.DateTimeFormatOptions | string,
): string {
  if (typeof format !== 'string') return asInMessage(scope, value, { kind: 'date', options: format });
  const options = own(NAMED_DATES, format);
  const isDate = options !== undefined || own(scope.options.formats?.date, format) !== undefined;
  return asInMessage(scope, value, { kind: isDate ? 'date' : 'time', name: format, options });
}

export const formatList = (
  scope: Scope,
  items: readonly string[],
  options: Intl.ListFormatOptions = {},
): string => asStyled(scope, items, { list: options });

/** How long ago a date was, or how soon it is. */
export function formatRelative(
  scope: Scope,
  date: DateValue,
  { unit, now, ...options }: RelativeOptions = {},
): string {
  // Beside a unit, a bare number would be a count of it.
  const value = typeof date === 'number' ? new Date(date) : date;
  return asStyled(scope, value, { ...options, relative: unit ?? 'auto' }, now);
}
