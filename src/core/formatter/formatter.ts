import type { ReactNode } from 'react';
import type { MessageFunction } from '../infer/message-options.js';
import type { FoundId } from '../infer/message-types.js';
import type { HasMessage, Translations, Translator } from '../infer/translator.js';
import { findEntry } from '../look-up/find-entry.js';
import {
  formatDate,
  formatList,
  formatNumber,
  formatRelative,
  type RelativeOptions,
} from '../look-up/format-plain.js';
import type { Options } from '../look-up/options.js';
import { resolveMessage } from '../look-up/resolve-message.js';
import type { Resolved } from '../look-up/resolved.js';
import { type Scope, sourcesOf } from '../look-up/scope.js';
import type { Parser } from '../../features/parser/parser.js';
import { keyed } from '../render/create-element.js';
import type { DateValue, NumberValue, Values } from '../model/values.js';
import { memoize } from '../support/memoize.js';
import { plainTextFor } from './plain-text.js';
import { renderMessage, renderText } from './render-message.js';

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

/** The renderer's keys hold within one message. Two messages may stand side by side, so keep them apart. */
export const selfContained = (node: ReactNode): ReactNode =>
  typeof node === 'object' ? keyed(node) : (node ?? '');

export function formatterFor(scope: Scope, parser: Parser): Formatter {
  return {
    locale: scope.language.tag,
    dir: scope.language.dir,
    toReact: (options: Options) => selfContained(renderMessage(resolveMessage(scope, options, parser))),
    toText: (options: Options) => renderText(resolveMessage(scope, options, parser)),
    has: (id: string): id is FoundId => hasMessage(scope, id),
    translations: (prefix) => translatorFor(scope, parser, prefix),
    number: (value, format) => formatNumber(scope, value, format),
    date: (value, format) => formatDate(scope, value, format),
    list: (items, options) => formatList(scope, items, options),
    relative: (date, options) => formatRelative(scope, date, options),
  };
}

export function translatorFor<Prefix extends string | undefined>(
  scope: Scope,
  parser: Parser,
  prefix: Prefix | undefined,
): Translator<Prefix> {
  // A string that was just joined is slow to look up.
  const fullId = prefix ? memoize((id) => `${prefix}.${id}`, 1_000_000) : (id: string) => id;
  const resolve = (id: string, values?: Values, options?: Options): Resolved =>
    resolveMessage(scope, { ...options, id: fullId(id), values }, parser);
  const plainText = plainTextFor(scope, parser, prefix, fullId);
  function t(id: string, values?: Values, options?: Options): string {
    const plain = options ? undefined : plainText(id, values);
    return plain ?? renderText(resolve(id, values, options));
  }
  t.rich = (id: string, values?: Values, options?: Options) =>
    selfContained(renderMessage(resolve(id, values, options)));
  t.has = (id: string): id is FoundId => hasMessage(scope, fullId(id));
  return t;
}

/** An empty translation counts as missing. */
function hasMessage(scope: Scope, id: string): boolean {
  return sourcesOf(scope).some(({ catalog }) => {
    const entry = findEntry(catalog, `${id}`);
    return typeof entry === 'object' ? entry.nodes?.length > 0 : Boolean(entry);
  });
}
