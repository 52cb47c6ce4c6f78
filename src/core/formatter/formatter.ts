import type { ReactNode } from 'react';
import type { MessageFunction } from '../infer/message-options.js';
import type { FoundId } from '../infer/message-types.js';
import type { HasMessage, Translations } from '../infer/translator.js';
import {
  formatDate,
  formatList,
  formatNumber,
  formatRelative,
  type RelativeOptions,
} from '../look-up/format-plain.js';
import type { Defaults, Options } from '../look-up/options.js';
import { resolveMessage } from '../look-up/resolve-message.js';
import { extendScope, rootScope, type Scope } from '../look-up/scope.js';
import type { DateValue, NumberValue } from '../model/values.js';
import type { Features } from '../seams.js';
import { renderMessage, renderText, selfContained } from './render-message.js';
import { hasMessage, translatorFor } from './translator.js';

/** Renders messages and formats values under fixed defaults. Its functions may be taken from it. */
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
  number: (value: NumberValue, format?: Intl.NumberFormatOptions | string) => string;
  /** A date or a time in the formatter's zone, by `Intl` options or by the name of a format, such as `'long'`. */
  date: (value: DateValue, format?: Intl.DateTimeFormatOptions | string) => string;
  /** The items joined, as in "a, b, and c". */
  list: (items: readonly string[], options?: Intl.ListFormatOptions) => string;
  /** How long ago a date was, or how soon it is. */
  relative: (date: DateValue, options?: RelativeOptions) => string;
}

/** Makes `createFormatter` for an entry. */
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
    toReact: (options: Options) => selfContained(renderMessage(resolveMessage(scope, options))),
    toText: (options: Options) => renderText(resolveMessage(scope, options)),
    has: (id: string): id is FoundId => hasMessage(scope, id),
    translations: (prefix) => translatorFor(scope, prefix),
    number: (value, format) => formatNumber(scope, value, format),
    date: (value, format) => formatDate(scope, value, format),
    list: (items, options) => formatList(scope, items, options),
    relative: (date, options) => formatRelative(scope, date, options),
  };
}
