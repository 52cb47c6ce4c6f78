import { isContainer, type StyledText } from '../../core/model/piece.js';
import type { StyledRange } from '../../core/model/styled-range.js';
import { firstWhere } from '../../core/support/first-where.js';
import { Builder, type Insertion } from '../selectors/edit/builder.js';
import type { Interval } from '../selectors/select/intervals.js';
import type { Match } from '../selectors/select/match.js';
import type { LocatedPiece, TreeIndex } from '../selectors/select/tree-index.js';
import { edited } from './slice.js';

/** Takes out what `match` covers, and puts content at the position `at`. */
export interface Splice {
  readonly match: Match;
  readonly at: number;
  /** The new content takes the styles that cover this. */
  readonly standsFor: Interval;
  /** Whether to keep a container that is inside the match. */
  readonly keeps?: (located: LocatedPiece) => boolean;
}

function isDropped({ match, keeps }: Splice, located: LocatedPiece): boolean {
  const { start, end, from, to } = located;
  const isInside =
    start === end
      ? from >= match.from && to <= match.to
      : start >= match.start && end <= match.end && from >= match.floor && to <= match.ceiling;
  return isInside && !keeps?.(located);
}

/** Applies splices that are in order and do not overlap, in one walk. */
export function splice(
  tree: TreeIndex,
  ranges: readonly StyledRange[],
  splices: readonly Splice[],
  content: Insertion,
): StyledText {
  const builder = new Builder();
  let nextInsert = 0;

  function insertUpTo(position: number): void {
    for (; nextInsert < splices.length && splices[nextInsert]!.at <= position; nextInsert++) {
      const { at, standsFor } = splices[nextInsert]!;
      builder.insert(content, at, standsFor);
    }
  }

  function copyText(located: LocatedPiece, index: number): void {
    let { from } = located;
    for (; index < splices.length && splices[index]!.match.from < located.to; index++) {
      const { match } = splices[index]!;
      builder.copy(located, { from, to: match.from });
      insertUpTo(Math.max(match.from, located.from));
      from = match.to;
    }
    builder.copy(located, { from, to: located.to });
  }

  function visit(siblings: readonly LocatedPiece[], last: number): void {
    for (const located of siblings) {
      const { piece } = located;
      insertUpTo(located.from);
      const index = firstWhere(splices, ({ match }) => match.to > located.from);
      const first = splices[index];
      const visitChildren = (): void => visit(located.children, located.to - 1);
      if (typeof piece === 'string') copyText(located, index);
      else if (!first || first.match.from >= located.to) builder.copy(located);
      else if (isDropped(first, located)) visitChildren();
      else if (isContainer(piece)) builder.enter(located, edited(piece), visitChildren);
      else builder.copy(located);
    }
    insertUpTo(last);
  }

  visit(tree.children, tree.to);
  return builder.finish(ranges);
}
