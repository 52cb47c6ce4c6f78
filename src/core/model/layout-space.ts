import { findPiece, isBlock, isContainer, isTag, type Piece } from './piece.js';

/** A half-open range of a text, in UTF-16 code units. */
export interface Offsets {
  readonly start: number;
  readonly end: number;
}

const SPACE = ' \t\r\n';

/**
 * For a text next to the edge of a block, the offsets of what remains without its indentation. White space there that
 * holds a newline only formats the source for translators, and so does any white space between list items.
 */
export function contentOf(
  siblings: readonly Piece[],
  index: number,
  parent: Piece | undefined,
): Offsets | undefined {
  const followsEdge = isBlock(index ? siblings[index - 1] : parent);
  const precedesEdge = isBlock(index + 1 < siblings.length ? siblings[index + 1] : parent);
  if (!followsEdge && !precedesEdge) return undefined;
  const text = siblings[index] as string;
  let start = 0;
  let end = text.length;
  if (followsEdge) {
    while (start < end && SPACE.includes(text[start]!)) start++;
    if (start === end && isTag(parent) && /^[uo]l$/.test(parent.name)) return { start, end };
    if (!text.slice(0, start).includes('\n')) start = 0;
  }
  if (precedesEdge) {
    while (end > start && SPACE.includes(text[end - 1]!)) end--;
    if (!text.includes('\n', end)) end = text.length;
  }
  return { start, end };
}

function trim(pieces: readonly Piece[], parent?: Piece): Piece[] {
  return pieces.flatMap((piece, index): Piece | [] => {
    if (isContainer(piece)) return { ...piece, children: trim(piece.children, piece) };
    if (typeof piece !== 'string') return piece;
    const content = contentOf(pieces, index, parent);
    return piece.slice(content?.start, content?.end) || [];
  });
}

/** The pieces without the white space that only indents their blocks in the source. */
export const withoutLayoutSpace = (pieces: readonly Piece[]): readonly Piece[] =>
  findPiece(pieces, isBlock) ? trim(pieces) : pieces;
