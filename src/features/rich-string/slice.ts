import { type Container, isContainer } from '../../core/model/piece.js';
import { firstWhere } from '../../core/support/first-where.js';
import type { Builder } from '../selectors/edit/builder.js';
import type { Interval } from '../selectors/select/intervals.js';
import type { LocatedPiece } from '../selectors/select/tree-index.js';

/** Fixes the text of an edited argument, so that it is not formatted from its value again. */
export const markEdited = (piece: Container): Container =>
  piece.type === 'argument' ? { ...piece, fixed: true } : piece;

/** The siblings that have some content within an interval. An opening or closing tag alone is not content. */
export function* piecesWithin(within: Interval, siblings: readonly LocatedPiece[]): Generator<LocatedPiece> {
  if (within.from >= within.to) return;
  for (let index = firstWhere(siblings, ({ to }) => to > within.from); index < siblings.length; index++) {
    const located = siblings[index]!;
    if (located.from >= within.to) return;
    if (!located.children.length || !piecesWithin(within, located.children).next().done) yield located;
  }
}

/** Copies what is within an interval, inside copies of the containers around it. */
export function slice(builder: Builder, siblings: readonly LocatedPiece[], within: Interval): void {
  for (const located of piecesWithin(within, siblings)) {
    const { piece, from, to, children } = located;
    if (!isContainer(piece)) builder.copy(located, within);
    else {
      const isWhole = from + 1 >= within.from && to - 1 <= within.to;
      builder.enter(
        located,
        isWhole ? piece : markEdited(piece),
        () => slice(builder, children, within),
        within,
      );
    }
  }
}
