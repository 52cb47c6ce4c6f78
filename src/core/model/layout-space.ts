import type { Interval } from '../support/intervals.js';
import { findPiece, isBlock, isContainer, isTag, type Piece } from './piece.js';

const SPACE = ' \t\r\n';

/**
 * For a text beside the edge of a block, the offsets of its content. White space with a newline there only lays
 * the message out for its translator. So does any between the items of a list.
 */
export function contentOf(
  siblings: readonly Piece[],
  index: number,
  parent: Piece | undefined,
): Interval | undefined {
  const followsEdge = isBlock(index ? siblings[index - 1] : parent);
  const precedesEdge = isBlock(index + 1 < siblings.length ? siblings[index + 1] : parent);
  if (!followsEdge && !precedesEdge) return undefined;
  const text = siblings[index] as string;
  let from = 0;
  let to = text.length;
  if (followsEdge) {
    while (from < to && SPACE.includes(text[from]!)) from++;
    if (from === to && isTag(parent) && /^[uo]l$/.test(parent.name)) return { from, to };
    if (!text.slice(0, from).includes('\n')) from = 0;
  }
  if (precedesEdge) {
    while (to > from && SPACE.includes(text[to - 1]!)) to--;
    if (!text.includes('\n', to)) to = text.length;
  }
  return { from, to };
}

function trim(pieces: readonly Piece[], parent?: Piece): Piece[] {
  return pieces.flatMap((piece, index): Piece | [] => {
    if (isContainer(piece)) return { ...piece, children: trim(piece.children, piece) };
    if (typeof piece !== 'string') return piece;
    const content = contentOf(pieces, index, parent);
    return piece.slice(content?.from, content?.to) || [];
  });
}

/** The pieces without the white space that only lays their blocks out. */
export const withoutLayoutSpace = (pieces: readonly Piece[]): readonly Piece[] =>
  findPiece(pieces, isBlock) ? trim(pieces) : pieces;
