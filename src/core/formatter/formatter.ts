import type { ReactNode } from 'react';
import type { MessageFunction } from '../infer/message-options.js';
import type { FoundId } from '../infer/message-types.js';
import type { HasMessage, Translations } from '../infer/translator.js';
import type { Defaults, Options } from '../look-up/options.js';
import { resolveMessage } from '../look-up/resolve-message.js';
import { createContext, extendScope, rootScope, type Scope } from '../look-up/scope.js';
import { textOf } from '../model/piece.js';
import type { ArgumentFormat } from '../model/style.js';
import type { IcuFormat } from '../model/template.js';
import { formatValue } from '../resolve/format-value.js';
import type { Features } from '../seams.js';
import { own } from '../support/objects.js';
import { inOwnFragment, renderMessage, renderText } from './render-message.js';
import { hasMessage, translatorFor } from './translator.js';

/** A number, its text, or a decimal object such as decimal.js makes. */
type NumberInput = number | bigint | string | { toFixed(): string };

/** A `Date`, a timestamp, ISO 8601 text, or a Temporal object, native or polyfilled. */
type DateInput = Date | number | string | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** Renders messages and formats values under fixed defaults. Its functions can be destructured. */
export interface Formatter {
  /** The BCP 47 tag of the locale, fit for `<html lang>`. */
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
  /** The message as React nodes. */
  toReact: MessageFunction<ReactNode>;
  /** The message as plain text, for `aria-label`, `title` and the like. */
  toText: MessageFunction<string>;
  /** Whether the locale's catalog or a fallback has the message. */
  has: HasMessage;
  /** Gives `t`, which turns an id into text. With a prefix, `t('pay')` stands for the id `prefix.pay`. */
  translations: Translations;
  /** A number, by `Intl` options or by the name of a format, such as `'percent'` or one in `formats`. */
  number: (value: NumberInput, format?: Intl.NumberFormatOptions | string) => string;
  /** A date or a time in the formatter's zone, by `Intl` options or by the name of a format, such as `'long'`. */
  date: (value: DateInput, format?: Intl.DateTimeFormatOptions | string) => string;
  /** The items joined, as in "a, b, and c". */
  list: (items: readonly string[], options?: Intl.ListFormatOptions) => string;
  /** How long ago a date was, or how soon it is. */
  relative: (date: DateInput, options?: RelativeOptions) => string;
}

/** Makes the `createFormatter` of an entry, with that entry's built-in features. */
export const createFormatterWith =
  (builtIn: Features) =>
  (defaults: Defaults = {}): Formatter =>
    formatterFor(extendScope({ ...rootScope(), features: builtIn }, defaults));

/** Renders compiled messages outside the React tree, or in a server component. */
export const createFormatter: (defaults?: Defaults) => Formatter = /* @__PURE__ */ createFormatterWith({});

export function formatterFor(scope: Scope): Formatter {
  return {
    locale: scope.readerLocale.tag,
    dir: scope.readerLocale.dir,
    toReact: (options: Options) => inOwnFragment(renderMessage(resolveMessage(scope, options))),
    toText: (options: Options) => renderText(resolveMessage(scope, options)),
    has: (id: string): id is FoundId => hasMessage(scope, id),
    translations: (prefix) => translatorFor(scope, prefix),
    number: (value, format) => formatNumber(scope, value, format),
    date: (value, format) => formatDate(scope, value, format),
    list: (items, options) => formatList(scope, items, options),
    relative: (date, options) => formatRelative(scope, date, options),
  };
}

/** `Intl`'s options for a relative time, and these. */
export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
  /** Default: the one that suits the distance. */
  unit?: Intl.RelativeTimeFormatUnit | undefined;
  /** What to count from. Default: the `now` option, else the present. */
  now?: Date | number | undefined;
}

/** ICU's built-in format names. They are repeated here because the core has no parser to supply them. */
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

function withMessageFormat(scope: Scope, value: unknown, format: IcuFormat): string {
  const context = createContext(scope, scope.readerLocale, {});
  return textOf(formatValue(format.kind, value, format, undefined, context));
}

function withStyleFormat(
  scope: Scope,
  value: unknown,
  format: ArgumentFormat,
  now = scope.options.now,
): string {
  const context = { ...createContext(scope, scope.readerLocale, {}), now };
  return textOf(formatValue('value', value, undefined, { format }, context));
}

/** A number, by `Intl` options or by the name of a format. */
function formatNumber(scope: Scope, value: NumberInput, format?: Intl.NumberFormatOptions | string): string {
  if (typeof format !== 'string') return withMessageFormat(scope, value, { kind: 'number', options: format });
  return withMessageFormat(scope, value, {
    kind: 'number',
    name: format,
    options: own(NAMED_NUMBERS, format),
  });
}

/** A date, by `Intl` options or by the name of a date format, or else of one of the app's time formats. */
function formatDate(scope: Scope, value: DateInput, format?: Intl.DateTimeFormatOptions | string): string {
  if (typeof format !== 'string') return withMessageFormat(scope, value, { kind: 'date', options: format });
  const options = own(NAMED_DATES, format);
  const isDate = options !== undefined || own(scope.options.formats?.date, format) !== undefined;
  return withMessageFormat(scope, value, { kind: isDate ? 'date' : 'time', name: format, options });
}

const formatList = (scope: Scope, items: readonly string[], options: Intl.ListFormatOptions = {}): string =>
  withStyleFormat(scope, items, { list: options });

/** How long ago a date was, or how soon it is. */
function formatRelative(
  scope: Scope,
  date: DateInput,
  { unit, now, ...options }: RelativeOptions = {},
): string {
  // With a unit, a bare number would be read as a count of that unit, and not as a timestamp.
  const value = typeof date === 'number' ? new Date(date) : date;
  return withStyleFormat(scope, value, { ...options, relative: unit ?? 'auto' }, now);
}
