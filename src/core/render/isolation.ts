import {
  type ArgumentPiece,
  type Container,
  isContainer,
  isPart,
  isTag,
  LIST_ITEM,
  type Piece,
  textOf,
} from '../model/piece.js';
import type { FlatStyle } from '../model/style.js';
import type { Context } from '../seams.js';
import { isArray, isElement, isNumber, isObject, temporalTypeOf } from '../support/objects.js';

// The right-to-left scripts, and the characters that set a direction.
const DIRECTIONAL =
  /[\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

// A sign with no direction mark before it. `Intl` adds that mark to the numbers that it formats.
const BARE_SIGN = /^ *[-+−]/;

const isListItem = (piece: Piece): boolean => isPart(piece) && piece.name === LIST_ITEM;

const isNumberOrDate = ({ value, format }: ArgumentPiece): boolean =>
  isNumber(value) ||
  (isObject(value) && (!!temporalTypeOf(value) || value instanceof Date || format?.kind === 'number'));

/** An array with keyed elements gets no `<bdi>`: one that came and went with the text would remount them. */
const holdsKeys = ({ value }: ArgumentPiece): boolean =>
  isArray(value) && value.flat().some((item) => isElement(item) && item.key !== null);

/**
 * Whether a value needs a `<bdi>`, because the bidi algorithm could reorder its text with the words around it. `Intl`
 * takes care of the numbers and dates that it formats. A list's conjunctions belong to the sentence, so its items are
 * isolated one by one.
 */
export function needsIsolation(piece: Piece | undefined, { textLocale, options }: Context): boolean {
  if (!piece || !isContainer(piece) || piece.type === 'tag' || options.isolate === false) return false;
  const isValue = piece.type === 'argument';
  if (textLocale.dir === 'ltr' && isValue && isNumber(piece.value)) return false;
  const text = textOf(piece.children);
  if (!text || (textLocale.dir === 'ltr' && !DIRECTIONAL.test(text))) return false;
  if (isValue && isNumberOrDate(piece)) return textLocale.dir === 'rtl' && BARE_SIGN.test(text);
  return isValue ? !piece.children.some(isListItem) && !holdsKeys(piece) : isListItem(piece);
}

/**
 * The value that a container's element must isolate, if any. A tag's function gets its one value without a `<bdi>`, so
 * the `<bdi>` goes around the function's result.
 */
export function isolatedBy(
  piece: Container | undefined,
  style: FlatStyle | undefined,
  context: Context,
): Container | undefined {
  const standsIn = typeof style?.wrap === 'function' && isTag(piece) && piece.children.length === 1;
  const value = standsIn ? piece.children[0] : piece;
  return needsIsolation(value, context) ? (value as Container) : undefined;
}
