import { type Container, isContainer, type Piece, type SpanPiece, textOf } from '../model/piece.js';

/** Whether a span holds less than all of the match that it makes an element of. */
export function isPart(piece: Piece | undefined): piece is SpanPiece {
  const { partOf, children } = (piece ?? {}) as SpanPiece;
  return !!partOf && textOf(children).length < partOf.end - partOf.start;
}

/**
 * Makes one element of a link or a component that a match gave in several parts, by cutting the plain tags
 * that stood in its way. It runs last, so that selectors and `.markup` still see each tag whole.
 */
export function joinParts(pieces: readonly Piece[], isCuttable: (piece: Container) => boolean): Piece[] {
  /** Lifts the parts at either end of a container out of it. */
  function lift(piece: Piece): Piece[] {
    if (!isContainer(piece)) return [piece];
    const children = joinParts(piece.children, isCuttable);
    const canCut = isCuttable(piece);
    const takeOut = (index: number): Piece[] =>
      canCut && isPart(children.at(index))
        ? (children.splice(index, 1) as SpanPiece[]).map((part) => ({
            ...part,
            children: [{ ...piece, children: part.children }],
          }))
        : [];
    const first = takeOut(0);
    const last = takeOut(-1);
    const isUsedUp = !children.length && piece.children.length;
    return [...first, ...(isUsedUp ? [] : [{ ...piece, children }]), ...last];
  }

  const joined: Piece[] = [];
  for (const piece of pieces.flatMap(lift)) {
    const last = joined.at(-1);
    if (isPart(last) && isPart(piece) && last.partOf === piece.partOf) {
      joined[joined.length - 1] = { ...last, children: [...last.children, ...piece.children] };
    } else joined.push(piece);
  }
  return joined;
}
