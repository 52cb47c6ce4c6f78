import { findPiece, isContainer, type Piece } from '../../core/model/piece.js';
import { isEqual } from '../../core/support/is-equal.js';
import { isObject } from '../../core/support/objects.js';
import { snapshot } from '../../core/support/snapshot.js';

const DEPTH = 8;

/** Gives a function that gives a value as it is now: the caller's own until they change it, and after that a copy. */
export function recallOf<T>(value: T): () => T {
  const copy = snapshot(value, DEPTH);
  return () => (isEqual(snapshot(value, DEPTH), copy) ? value : snapshot(copy, DEPTH));
}

const mayChange = (piece: Piece): boolean =>
  isContainer(piece) && piece.type === 'argument' && isObject(piece.value) && !piece.recall;

/** The pieces, with each argument able to recall its value. */
export function withRecall(
  pieces: readonly Piece[],
  known = new Map<unknown, () => unknown>(),
): readonly Piece[] {
  if (!findPiece(pieces, mayChange)) return pieces;
  return pieces.map((piece) => {
    if (!isContainer(piece)) return piece;
    if (piece.type !== 'argument' || !mayChange(piece))
      return { ...piece, children: withRecall(piece.children, known) };
    if (!known.has(piece.value)) known.set(piece.value, recallOf(piece.value));
    return { ...piece, recall: known.get(piece.value) };
  });
}
