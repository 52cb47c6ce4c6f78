import { isPart, type Piece } from '../../../core/model/piece.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import { shift } from './styled-ranges.js';
import { indexTree, type LocatedPiece, type TreeIndex } from './tree-index.js';

/** A text that has been located, and its ranges. */
export interface IndexedText {
  readonly tree: TreeIndex;
  readonly ranges: readonly StyledRange[];
}

/** With no ranges given, the text has those that its values brought. */
export function indexText({
  pieces,
  ranges,
}: {
  pieces: readonly Piece[];
  ranges?: readonly StyledRange[];
}): IndexedText {
  const tree = indexTree(pieces);
  return { tree, ranges: ranges ?? liftRanges(tree.children) };
}

/** The ranges that each `RichString` among the values brought, in the positions of the message. */
function liftRanges(siblings: readonly LocatedPiece[], lifted: StyledRange[] = []): StyledRange[] {
  for (const { piece, from, children } of siblings) {
    const own = isPart(piece) ? piece.ranges : undefined;
    if (own) for (const range of own) lifted.push(shift(range, from + 1));
    else liftRanges(children, lifted);
  }
  return lifted;
}
