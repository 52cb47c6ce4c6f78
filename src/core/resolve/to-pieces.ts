import { append, type Piece } from '../model/piece.js';
import { checkDepth } from '../problems/refusal.js';
import { EMBED, type RichValue } from '../seams.js';
import { isComponent } from '../support/react-nodes.js';
import { isArray, isElement, isObject } from '../support/objects.js';

export const isRichValue = (value: unknown): value is RichValue => isObject(value) && EMBED in value;

/** Shows a value as React would show a child. Throws for one that has no text. */
export function toPieces(value: unknown, pieces: Piece[] = [], depth = 0): Piece[] {
  if (value == null || typeof value === 'boolean') return pieces;
  if (isElement(value) || isComponent(value)) pieces.push({ type: 'element', element: value });
  else if (isArray(value)) {
    checkDepth(depth);
    for (const item of value) toPieces(item, pieces, depth + 1);
  } else if (isRichValue(value)) pieces.push(value[EMBED]());
  else if (typeof value === 'function' || value.toString === Object.prototype.toString) {
    throw new TypeError(process.env.NODE_ENV === 'production' ? '' : `${typeof value} with no text`);
  } else {
    // oxlint-disable-next-line typescript/no-base-to-string -- ruled out above
    append(pieces, String(value));
  }
  return pieces;
}
