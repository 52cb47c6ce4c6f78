import { type ArgumentPiece, type Container, isPart, LIST_ITEM, type Piece, textOf } from '../model/piece.js';
import type { Context } from '../seams.js';
import { temporalTypeOf } from '../support/is-date.js';
import { isNumber, isObject } from '../support/objects.js';

// The right-to-left scripts, and the characters that set a direction.
const DIRECTIONAL =
  /[\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

const isListItem = (piece: Piece): boolean => isPart(piece) && piece.name === LIST_ITEM;

/**
 * Whether a value's text could be reordered with the words around it. `Intl` sees to numbers and dates.
 * A list's own words belong to the sentence, so its items are isolated one by one.
 */
export function needsIsolation(piece: Container | undefined, { language, options }: Context): boolean {
  if (!piece || piece.type === 'tag' || options.isolate === false) return false;
  if (piece.type === 'part' ? !isListItem(piece) : isNumber(piece.value)) return false;
  const text = textOf(piece.children);
  if (!text || (language.dir === 'ltr' && !DIRECTIONAL.test(text))) return false;
  return piece.type === 'part' || !(piece.children.some(isListItem) || isFigure(piece));
}

function isFigure({ value, format }: ArgumentPiece): boolean {
  return isObject(value) && (value instanceof Date || !!temporalTypeOf(value) || format?.kind === 'number');
}
