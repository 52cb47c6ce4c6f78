import { type Container, isContainer } from '../../core/model/piece.js';
import { firstWhere } from '../../core/support/first-where.js';
import type { Builder } from '../selectors/edit/builder.js';
import type { Interval } from '../selectors/select/intervals.js';
import type { LocatedPiece } from '../selectors/select/tree-index.js';

/** An argument that an edit reached no longer follows its value. */
export const edited = (piece: Container): Container =>
  piece.type === 'argument' ? { ...piece, fixed: true } : piece;

/** The pieces of which some content is within an interval. An opener or a closer alone is no content. */
export function* reachedBy(within: Interval, siblings: readonly LocatedPiece[]): Generator<LocatedPiece> {
  if (within.from >= within.to) return;
  for (let index = firstWhere(siblings, ({ to }) => to > within.from); index < siblings.length; index++) {
    const located = siblings[index]!;
    if (located.from >= within.to) return;
    if (!located.children.length || !reachedBy(within, located.children).next().done) yield located;
  }
}

/** Copies what is within an interval, inside copies of the containers around it. */
export function slice(builder: Builder, siblings: readonly LocatedPiece[], within: Interval): void {
  for (const located of reachedBy(within, siblings)) {
    const { piece, from, to, children } = located;
    if (!isContainer(piece)) builder.copy(located, within);
    else {
      const isWhole = from + 1 >= within.from && to - 1 <= within.to;
      builder.enter(located, isWhole ? piece : edited(piece), () => slice(builder, children, within), within);
    }
  }
}
