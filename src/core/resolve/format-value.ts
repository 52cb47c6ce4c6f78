import { append, isPart, LIST_ITEM, type Piece, textOf } from '../model/piece.js';
import type { ArgumentFormat, FlatStyle } from '../model/style.js';
import type { IcuFormat, MessageFormat, PrintfFormat } from '../model/template.js';
import { reportFailure } from '../problems/report.js';
import { isArray, isElement, isObject, own, toList } from '../support/objects.js';
import type { Formats, ResolveContext } from '../model/values.js';
import { dateFormat, temporalTypeOf, toMoment } from '../../features/dates/moment.js';
import {
  decimalFormat,
  formatPrintf,
  operandOf,
  withGivenSizes,
} from '../../features/printf/format-printf.js';
import { scaled, toNumber } from './numbers.js';
import { distanceTo } from '../../features/dates/relative-time.js';
import { IN_LOCALE, isRichValue, toPieces } from './to-pieces.js';

type PartStyles = FlatStyle['parts'];
type IntlFormat = Exclude<ArgumentFormat, (...args: never[]) => unknown>;

/** What an argument shows. A value that its format cannot take is reported, and shown unformatted. */
export function formatValue(
  name: string,
  value: unknown,
  format: MessageFormat | undefined,
  style: FlatStyle | undefined,
  context: ResolveContext,
): Piece[] {
  if (!style?.format) {
    if (typeof value === 'string' && !format) return value ? [value] : [];
    if (format && 'name' in format) checkName(format, context);
  }
  try {
    if (value == null) return [];
    const shown = isObject(value) ? inLocale(value, context.language.tag) : value;
    const pieces = applyFormat(shown, format, style, context);
    return style?.parts ? asPartsOf(name, pieces) : pieces;
  } catch (error) {
    reportFailure(context.report, name, error);
    return unformatted(value);
  }
}

const asPartsOf = (argument: string, pieces: readonly Piece[]): Piece[] =>
  pieces.map((piece) => (isPart(piece) ? { ...piece, argument } : piece));

/** A `RichString` with no locale takes the message's, also as an item of a list. */
function inLocale(value: unknown, locale: string): unknown {
  if (isRichValue(value)) return value[IN_LOCALE](locale);
  return isArray(value) && value.some(isRichValue) ? value.map((item) => inLocale(item, locale)) : value;
}

function checkName(format: IcuFormat, { formats, report }: ResolveContext): void {
  if (format.name !== undefined && !optionsOf(format, formats)) report('unknown-format', format.name);
}

/** The best text for a value that could not be formatted. Looking at one may throw again. */
function unformatted(value: unknown): Piece[] {
  try {
    return toPieces(value instanceof Date ? value.toJSON() : value);
  } catch {
    return [];
  }
}

/** A format's own options, under those that the app gives for its name. */
export function optionsOf(
  { kind, name, options }: IcuFormat,
  formats: Formats | undefined,
): IcuFormat['options'] {
  const named = name === undefined ? undefined : own<IcuFormat['options']>(formats?.[kind], name);
  return named && options ? { ...options, ...named } : (named ?? options);
}

function applyFormat(
  value: unknown,
  format: MessageFormat | undefined,
  style: FlatStyle | undefined,
  context: ResolveContext,
): Piece[] {
  const custom = style?.format;
  const parts = style?.parts;
  if (typeof custom === 'function') return toPieces(custom(value, { locale: context.language.tag }));
  if (typeof value === 'boolean' || isElement(value)) return toPieces(value);
  if (custom) return applyIntlFormat(value, custom, parts, context);

  if (format?.kind === 'list') return showList(value, format.options, parts, context);
  if (format?.kind === 'relative')
    return showRelative(value, { ...format.options, relative: format.unit }, parts, context);
  if (format && format.kind !== 'printf') {
    const options = optionsOf(format, context.formats);
    if (format.part) return showDatePart(value, format, context);
    if (format.kind !== 'number') return showDate(value, options, parts, context);
    return show(context.intl('NumberFormat', options), scaled(toNumber(value), options?.scale), parts);
  }
  if (isDate(value)) return showDate(value, undefined, parts, context);
  return format ? applyPrintf(value, withGivenSizes(format, context), parts, context) : toPieces(value);
}

const isDate = (value: unknown): boolean =>
  value instanceof Date || (temporalTypeOf(value) ?? 'Duration') !== 'Duration';

function applyIntlFormat(
  value: unknown,
  format: IntlFormat,
  parts: PartStyles,
  context: ResolveContext,
): Piece[] {
  if ('number' in format) return show(context.intl('NumberFormat', format.number), toNumber(value), parts);
  if ('date' in format) return showDate(value, format.date, parts, context);
  if ('relative' in format) return showRelative(value, format, parts, context);
  if ('list' in format) return showList(value, format.list, parts, context);
  throw new TypeError('a format needs number, date, list or relative');
}

function applyPrintf(
  value: unknown,
  format: PrintfFormat,
  parts: PartStyles,
  context: ResolveContext,
): Piece[] {
  const { intl, language } = context;
  if (typeof value === 'function' || (isObject(value) && format.conversion === 's')) return toPieces(value);
  if (parts && !format.width && /[df]/.test(format.conversion))
    return show(decimalFormat(format, intl), operandOf(value, format), parts);
  const isText = isObject(value) && /[Sc]/i.test(format.conversion);
  return toPieces(formatPrintf(isText ? textOf(toPieces(value)) : value, format, intl, language.tag));
}

function showDate(
  value: unknown,
  options: Intl.DateTimeFormatOptions | undefined,
  parts: PartStyles,
  { intl }: ResolveContext,
): Piece[] {
  const moment = toMoment(value);
  const format = dateFormat(moment, options, intl);
  if (!parts) return [steady(format.format(moment.date))];
  return styleParts(format.formatToParts(moment.date), parts, (part) => [steady(part.value)]);
}

function showDatePart(value: unknown, { options, part }: IcuFormat, { intl }: ResolveContext): Piece[] {
  const moment = toMoment(value);
  const found = dateFormat(moment, options, intl).formatToParts(moment.date);
  return toPieces(found.find(({ type }) => type === part)?.value);
}

/** Engines, and one engine's two methods, disagree about the space before AM. Hydration needs one answer. */
const steady = (text: string): string => text.replaceAll('\u202f', ' ');

const isDateText = (value: unknown): boolean => typeof value === 'string' && isNaN(+value);

function showRelative(
  value: unknown,
  format: Extract<IntlFormat, { relative: unknown }>,
  parts: PartStyles,
  context: ResolveContext,
): Piece[] {
  const { relative } = format;
  const isCount = relative !== 'auto' && !isDate(value) && !isDateText(value);
  const [count, unit] = isCount ? [Number(toNumber(value)), relative] : distanceTo(value, format, context);
  // "Now" and "today" read better than "0 seconds ago" and "0 days ago".
  const options = isCount || count ? format : { numeric: 'auto', ...format };
  return styleParts(context.intl('RelativeTimeFormat', options).formatToParts(count, unit), parts);
}

function showList(
  value: unknown,
  options: Intl.ListFormatOptions | undefined,
  parts: PartStyles,
  { intl }: ResolveContext,
): Piece[] {
  const items = toList(value)
    .map((item) => toPieces(item))
    .filter((item) => item.length);
  // Intl drops empty items, and picks "y" or "e" in Spanish by the next item's text.
  const texts = items.map((item) => textOf(item) || '_');
  let next = 0;
  // The items go back in as they were, so that they can be React elements.
  return styleParts(intl('ListFormat', options).formatToParts(texts), parts, (part) =>
    part.type === LIST_ITEM ? items[next++]! : [part.value],
  );
}

const show = (format: Intl.NumberFormat, number: number, parts: PartStyles): Piece[] =>
  parts ? styleParts(format.formatToParts(number), parts) : [format.format(number)];

interface IntlPart {
  readonly type: string;
  readonly value: string;
}

function styleParts(
  found: readonly IntlPart[],
  styles: PartStyles,
  contentOf = (part: IntlPart): Piece[] => [part.value],
): Piece[] {
  const pieces: Piece[] = [];
  for (const part of found) {
    // A list's items are always parts, since each is isolated by itself.
    if (own(styles, part.type) || part.type === LIST_ITEM)
      pieces.push({ type: 'part', name: part.type, children: contentOf(part) });
    else for (const child of contentOf(part)) append(pieces, child);
  }
  return pieces;
}
