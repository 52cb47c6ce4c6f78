import type { IntlCache } from '../../core/locale/intl.js';
import { textOf } from '../../core/model/piece.js';
import type { PrintfFormat } from '../../core/model/template.js';
import type { Numeric } from '../../core/model/values.js';
import { MAX_WIDTH } from '../../core/problems/refusal.js';
import { showNumber } from '../../core/resolve/intl-parts.js';
import { MAX_FRACTION_DIGITS, toNumeric } from '../../core/resolve/numbers.js';
import { toPieces } from '../../core/resolve/to-pieces.js';
import { valueOf } from '../../core/resolve/values.js';
import type { Context, Feature, Printf } from '../../core/seams.js';
import { insideGrapheme, skipGraphemes } from '../../core/support/graphemes.js';
import { isNumber, isObject } from '../../core/support/objects.js';

const UNGROUPED = { useGrouping: false, maximumFractionDigits: MAX_FRACTION_DIGITS };

/** The `Intl` format of `%d` and `%f`. */
function decimalFormat(format: PrintfFormat, intl: IntlCache): Intl.NumberFormat {
  return intl('NumberFormat', format, () => {
    const { conversion, flags = '', precision } = format;
    const digits = conversion === 'd' ? 0 : Math.min(precision ?? 6, MAX_FRACTION_DIGITS);
    return {
      useGrouping: flags.includes(','),
      signDisplay: flags.includes('+') ? 'always' : 'auto',
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    };
  });
}

/** The number that a conversion shows. Integer conversions truncate it, and never show a negative zero. */
function operandOf(value: unknown, { conversion }: PrintfFormat): Numeric {
  const number = toNumeric(value);
  if (typeof number === 'bigint' || /[efg]/i.test(conversion)) return number;
  // A decimal with more digits than a double holds is a string.
  const digits = typeof number === 'string' && /^-?\d{16,}(?=\.\d*$|$)/.exec(number);
  return digits ? toNumeric(digits[0]) : Math.trunc(+number) + 0;
}

function sizeAt(index: number, context: Context): number {
  const size = Math.trunc(Number(toNumeric(valueOf({ name: `${index + 1}`, index }, context))));
  if (Math.abs(size) > MAX_WIDTH) throw new RangeError(`a width over ${MAX_WIDTH}`);
  return size;
}

/** Fills in the width and precision that `%*.*f` takes from other values. Throws for a value that is no valid size. */
function withGivenSizes(format: PrintfFormat, context: Context): PrintfFormat {
  const { widthFrom, precisionFrom, flags = '' } = format;
  let sized = format;
  // As in C, a negative width pads on the right, and a negative precision is none.
  if (widthFrom !== undefined) {
    const width = sizeAt(widthFrom, context);
    sized = { ...sized, width: Math.abs(width), flags: width < 0 ? `${flags}-` : flags };
  }
  const precision = precisionFrom === undefined ? -1 : sizeAt(precisionFrom, context);
  return precision < 0 ? sized : { ...sized, precision };
}

const plainNumber = (number: number | bigint, intl: IntlCache): string =>
  intl('NumberFormat', UNGROUPED).format(number);

/** The width that the flag `0` fills with zeros. */
const zeroWidthOf = ({ flags = '', width = 0 }: PrintfFormat): number =>
  flags.includes('0') && !flags.includes('-') ? width : 0;

/** Throws for a value that the conversion cannot take. */
function formatPrintf(value: unknown, format: PrintfFormat, intl: IntlCache, locale: string): string {
  const { conversion, flags = '', width = 0 } = format;
  let text: string;
  if (/[sc]/i.test(conversion)) text = asText(value, format, intl);
  else if (/[xo]/i.test(conversion)) text = asBits(operandOf(value, format), format);
  else text = asDecimal(operandOf(value, format), format, intl);
  if (/[A-Z]/.test(conversion)) text = text.toLocaleUpperCase(locale);
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

/** `%s` and `%c`. */
function asText(value: unknown, { conversion, precision }: PrintfFormat, intl: IntlCache): string {
  let text = String(value);
  if (isNumber(value))
    text = /c/i.test(conversion) ? String.fromCodePoint(Number(value)) : plainNumber(value, intl);
  return precision === undefined
    ? text
    : text.slice(0, skipGraphemes(insideGrapheme(text), 0, precision, text.length));
}

/** `%x` and `%o`. Like C and Java, they show a negative number as its two's complement. */
function asBits(number: Numeric, format: PrintfFormat): string {
  const { conversion, flags = '', precision } = format;
  const [radix, mark] = conversion === 'o' ? [8, '0'] : [16, '0x'];
  const prefix = flags.includes('#') ? mark : '';
  const integer = BigInt(number);
  const bits = integer < 0 ? BigInt.asUintN(integer < -(2 ** 31) ? 64 : 32, integer) : integer;
  return prefix + bits.toString(radix).padStart(precision ?? zeroWidthOf(format) - prefix.length, '0');
}

/** `%d`, `%f`, `%e` and `%g`, in the locale's digits. */
function asDecimal(number: Numeric, format: PrintfFormat, intl: IntlCache): string {
  const { conversion, flags = '', precision = 0 } = format;
  const zeros = (count: number): string => (count > 0 ? plainNumber(0, intl).repeat(count) : '');
  let text: string;
  if (/[df]/.test(conversion)) {
    text = decimalFormat(format, intl).format(number);
    if (conversion === 'f') text += zeros(precision - MAX_FRACTION_DIGITS);
  } else {
    const sign = flags.includes('+') && Number(number) >= 0 ? '+' : '';
    text = (sign + scientific(Number(number), format)).replace(/[\d.]/g, (ascii) =>
      ascii === '.' ? plainNumber(0.5, intl).replace(/\p{Nd}/gu, '') : plainNumber(+ascii, intl),
    );
  }
  // For an integer, the precision is the minimum number of digits.
  const missingDigits = conversion === 'd' && precision ? precision - text.replace(/\P{Nd}/gu, '').length : 0;
  const padding = zeros(Math.max(zeroWidthOf(format) - text.length, missingDigits));
  return padding ? text.replace(/(?=\p{Nd})/u, padding) : text;
}

/** C's `%e` and `%g`, in ASCII. */
function scientific(number: number, { conversion, flags = '', precision = 6 }: PrintfFormat): string {
  const isGeneral = /g/i.test(conversion);
  const decimals = Math.min(isGeneral ? (precision || 1) - 1 : precision, 90);
  let text = number.toExponential(decimals);
  if (isGeneral) {
    const exponent = +text.split('e')[1]!;
    if (exponent >= -4 && exponent <= decimals) text = number.toFixed(decimals - exponent);
    if (!flags.includes('#')) text = text.replace(/(\.\d*[1-9])0*(?=e|$)|\.0*(?=e|$)/, '$1');
  }
  return text.replace(/(e.)(\d)$/, '$10$2');
}

const show: Printf['format'] = (value, written, parts, context) => {
  const { intl, textLocale } = context;
  const format = withGivenSizes(written, context);
  if (typeof value === 'function' || (isObject(value) && format.conversion === 's')) return toPieces(value);
  if (parts && !format.width && /[df]/.test(format.conversion))
    return showNumber(decimalFormat(format, intl), operandOf(value, format), parts);
  const isText = isObject(value) && /[Sc]/i.test(format.conversion);
  return toPieces(formatPrintf(isText ? textOf(toPieces(value)) : value, format, intl, textLocale.tag));
};

const asShown: Printf['asShown'] = (number, format, intl) =>
  format.conversion === 'f' || !Number.isInteger(number)
    ? [operandOf(number, format), decimalFormat(format, intl)]
    : undefined;

/** The feature for printf's conversions, such as `%d` and `%.2f`. */
export const printf: Feature = { printf: { format: show, asShown } };
