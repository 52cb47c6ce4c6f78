import { findPiece, isContainer, type Piece } from '../../core/model/piece.js';
import { isEqual } from '../../core/support/is-equal.js';
import { isObject } from '../../core/support/objects.js';
import { snapshot } from '../../core/support/snapshot.js';

const COPY_DEPTH = 8;

/** Returns a getter for a value's present state. It gives the caller's own object until that is mutated, then a copy. */
export function recallOf<T>(value: T): () => T {
  const copy = snapshot(value, COPY_DEPTH);
  return () => (isEqual(snapshot(value, COPY_DEPTH), copy) ? value : snapshot(copy, COPY_DEPTH));
}

const mayChange = (piece: Piece): boolean =>
  isContainer(piece) && piece.type === 'argument' && isObject(piece.value) && !piece.recall;

/** Gives `recall` to each argument whose value is an object, so that a `RichString` is immune to its later mutation. */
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
