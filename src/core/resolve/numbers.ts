import { isArray, isNumber, isObject } from '../support/objects.js';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DIGITS_IN_A_DOUBLE = 15;

/** The most that every engine's Intl accepts, and more than a double holds. */
export const MAX_FRACTION_DIGITS = 20;

/**
 * Takes numeric strings, since values often come from forms and URLs, and decimal objects, whose text is a number.
 * What a double would round stays a bigint or a decimal string, which `Intl` formats exactly. Throws for all else.
 */
export function toNumber(value: unknown): number {
  if (isNumber(value)) return value as number;
  // oxlint-disable-next-line typescript/no-base-to-string -- an object with no text of its own is refused below
  const text = isObject(value) && !isArray(value) ? String(value) : value;
  if (typeof text !== 'string' || !text.trim() || isNaN(+text)) throw new TypeError('not a number');
  if (text.length <= DIGITS_IN_A_DOUBLE || !DECIMAL.test(text)) return +text;
  return (/^-?\d+$/.test(text) ? BigInt(text) : text) as unknown as number;
}

/** Applies a skeleton's `scale`. A power of ten keeps every digit of an exact number. */
export function scaled(number: number, scale: number | undefined): number {
  if (!scale) return number;
  const exponent = Math.log10(scale);
  const digits = String(number);
  const isExact = typeof number !== 'number' && Number.isInteger(exponent) && !/e/i.test(digits);
  return isExact ? (`${digits}e${exponent}` as unknown as number) : Number(number) * scale;
}

/** Applies a plural's `offset`. */
export function minus(number: number, offset: number | undefined): number {
  if (!offset) return number;
  return typeof number === 'bigint' ? ((number - BigInt(offset)) as unknown as number) : number - offset;
}
