import type { Numeric } from '../model/values.js';
import { isArray, isNumber, isObject } from '../support/objects.js';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DIGITS_IN_A_DOUBLE = 15;

/** The most that every engine's Intl accepts, and more than a double holds. */
export const MAX_FRACTION_DIGITS = 20;

/**
 * Converts a value to a number, or throws. Numeric strings are accepted, since values often come from forms and URLs,
 * and so are decimal objects. A number that a double would round stays a bigint or a string, which `Intl` formats
 * exactly.
 */
export function toNumeric(value: unknown): Numeric {
  if (isNumber(value)) return value;
  // oxlint-disable-next-line typescript/no-base-to-string -- an object with no text of its own is refused below
  const text = isObject(value) && !isArray(value) ? String(value) : value;
  if (typeof text !== 'string' || !text.trim() || isNaN(+text)) throw new TypeError('not a number');
  if (text.length <= DIGITS_IN_A_DOUBLE || !DECIMAL.test(text)) return +text;
  return /^-?\d+$/.test(text) ? BigInt(text) : (text as `${number}`);
}

/** Applies a skeleton's `scale`. A power of ten keeps every digit of an exact number. */
export function scaled(number: Numeric, scale: number | undefined): Numeric {
  if (!scale) return number;
  const exponent = Math.log10(scale);
  const digits = String(number);
  const isExact = typeof number !== 'number' && Number.isInteger(exponent) && !/e/i.test(digits);
  return isExact ? (`${digits}e${exponent}` as `${number}`) : Number(number) * scale;
}

/** Applies a plural's `offset`. */
export function minus(number: Numeric, offset: number | undefined): Numeric {
  if (!offset) return number;
  return typeof number === 'bigint' ? number - BigInt(offset) : Number(number) - offset;
}
