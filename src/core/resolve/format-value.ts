import { type ArgumentPiece, isPart, LIST_ITEM, type Piece, textOf } from '../model/piece.js';
import type { ArgumentFormat, FlatStyle, RelativeTimeFormat } from '../model/style.js';
import type { IcuFormat, MessageFormat, PrintfFormat } from '../model/template.js';
import type { Formats } from '../model/values.js';
import { reportFailure } from '../problems/report.js';
import { type Context, IN_LOCALE } from '../seams.js';
import { isArray, isDate, isElement, isObject, own, toList } from '../support/objects.js';
import { type PartStyles, showNumber, styleParts } from './intl-parts.js';
import { scaled, toNumeric } from './numbers.js';
import { isRichValue, toPieces } from './to-pieces.js';

type IntlFormat = Exclude<ArgumentFormat, (...args: never[]) => unknown>;

/** Formats an argument's value. A value that its format cannot take is reported, and shown unformatted. */
export function formatValue(
  name: string,
  value: unknown,
  format: MessageFormat | undefined,
  style: FlatStyle | undefined,
  context: Context,
): Piece[] {
  if (!style?.format) {
    if (typeof value === 'string' && !format) return value ? [value] : [];
    if (format && 'name' in format && format.name !== undefined && !optionsOf(format, context.formats))
      context.report('unknown-format', format.name);
  }
  try {
    if (value == null) return [];
    const shown = isObject(value) ? inLocale(value, context.textLocale.tag) : value;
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

/** The best text for a value that could not be formatted. Reading the value may throw again. */
function unformatted(value: unknown): Piece[] {
  try {
    return toPieces(value instanceof Date ? value.toJSON() : value);
  } catch {
    return [];
  }
}

/** The `Intl` options of a format. Those that the app defines for the format's name override the built-in ones. */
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
  context: Context,
): Piece[] {
  const custom = style?.format;
  const parts = style?.parts;
  if (typeof custom === 'function') return toPieces(custom(value, { locale: context.textLocale.tag }));
  if (typeof value === 'boolean' || isElement(value)) return toPieces(value);
  if (custom) return applyIntlFormat(value, custom, parts, context);

  if (format?.kind === 'list') return showList(value, format.options, parts, context);
  if (format?.kind === 'relative')
    return showRelative(value, { ...format.options, relative: format.unit }, parts, context);
  if (format && format.kind !== 'printf') {
    const options = optionsOf(format, context.formats);
    if (format.kind !== 'number') return showDate(value, { options, part: format.part }, parts, context);
    return showNumber(context.intl('NumberFormat', options), scaled(toNumeric(value), options?.scale), parts);
  }
  if (isDate(value)) return showDate(value, {}, parts, context);
  return format ? showPrintf(value, format, parts, context) : toPieces(value);
}

function applyIntlFormat(value: unknown, format: IntlFormat, parts: PartStyles, context: Context): Piece[] {
  if ('number' in format)
    return showNumber(context.intl('NumberFormat', format.number), toNumeric(value), parts);
  if ('date' in format) return showDate(value, { options: format.date }, parts, context);
  if ('relative' in format) return showRelative(value, format, parts, context);
  if ('list' in format) return showList(value, format.list, parts, context);
  throw new TypeError(
    process.env.NODE_ENV === 'production' ? '' : 'a format needs number, date, list or relative',
  );
}

/** The fallback when the `dates` feature is missing: `Intl` formats a `Date`, and any other value shows as given. */
function withoutDates(value: unknown, options: object | undefined, { intl, report }: Context): Piece[] {
  report('missing-feature', 'dates');
  return value instanceof Date ? [intl('DateTimeFormat', options).format(value)] : toPieces(value);
}

function showDate(
  value: unknown,
  format: Pick<IcuFormat, 'options' | 'part'>,
  parts: PartStyles,
  context: Context,
): Piece[] {
  return (
    context.features.dates?.date(value, format, parts, context) ??
    withoutDates(value, format.options, context)
  );
}

function showRelative(
  value: unknown,
  format: RelativeTimeFormat,
  parts: PartStyles,
  context: Context,
): Piece[] {
  return (
    context.features.dates?.relative(value, format, parts, context) ?? withoutDates(value, undefined, context)
  );
}

function showPrintf(value: unknown, format: PrintfFormat, parts: PartStyles, context: Context): Piece[] {
  const { printf } = context.features;
  if (printf) return printf.format(value, format, parts, context);
  context.report('missing-feature', 'printf');
  return toPieces(value);
}

function showList(
  value: unknown,
  options: Intl.ListFormatOptions | undefined,
  parts: PartStyles,
  { intl }: Context,
): Piece[] {
  const items = toList(value)
    .map((item) => toPieces(item))
    .filter((item) => item.length);
  // Intl drops empty items, and picks "y" or "e" in Spanish by the next item's text.
  const texts = items.map((item) => textOf(item) || '_');
  let next = 0;
  // The original items replace their texts in the result, so that an item can be a React element.
  return styleParts(intl('ListFormat', options).formatToParts(texts), parts, (part) =>
    part.type === LIST_ITEM ? items[next++]! : [part.value],
  );
}

/** An argument, formatted as the theme says. */
export function toArgument(
  name: string,
  value: unknown,
  format: MessageFormat | undefined,
  context: Context,
): ArgumentPiece {
  const children = formatValue(name, value, format, context.theme.arg(name), context);
  return { type: 'argument', name, value, format, children };
}
