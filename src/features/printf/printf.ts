import { textOf } from '../../core/model/piece.js';
import { showNumber } from '../../core/resolve/intl-parts.js';
import { toPieces } from '../../core/resolve/to-pieces.js';
import type { Feature, Printf } from '../../core/seams.js';
import { isObject } from '../../core/support/objects.js';
import { decimalFormat, formatPrintf, operandOf, withGivenSizes } from './format-printf.js';

const show: Printf['format'] = (value, written, parts, context) => {
  const { intl, textLocale: language } = context;
  const format = withGivenSizes(written, context);
  if (typeof value === 'function' || (isObject(value) && format.conversion === 's')) return toPieces(value);
  if (parts && !format.width && /[df]/.test(format.conversion))
    return showNumber(decimalFormat(format, intl), operandOf(value, format), parts);
  const isText = isObject(value) && /[Sc]/i.test(format.conversion);
  return toPieces(formatPrintf(isText ? textOf(toPieces(value)) : value, format, intl, language.tag));
};

const asShown: Printf['asShown'] = (number, format, intl) =>
  format.conversion === 'f' || !Number.isInteger(number)
    ? [operandOf(number, format), decimalFormat(format, intl)]
    : undefined;

/** The feature for printf's conversions, such as `%d` and `%.2f`. */
export const printf: Feature = { printf: { format: show, asShown } };
