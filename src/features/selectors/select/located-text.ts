import { isPart, type Piece } from '../../../core/model/piece.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import { shift } from './styled-ranges.js';
import { type Layout, locate, type Located } from './tree-index.js';

/** A text that has been located, and its ranges. */
export interface LocatedText {
  readonly layout: Layout;
  readonly ranges: readonly StyledRange[];
}

/** With no ranges given, the text has those that its values brought. */
export function locateText({
  pieces,
  ranges,
}: {
  pieces: readonly Piece[];
  ranges?: readonly StyledRange[];
}): LocatedText {
  const layout = locate(pieces);
  return { layout, ranges: ranges ?? liftRanges(layout.children) };
}

/** The ranges that each `RichString` among the values brought, in the positions of the message. */
function liftRanges(siblings: readonly Located[], lifted: StyledRange[] = []): StyledRange[] {
  for (const { piece, from, children } of siblings) {
    const own = isPart(piece) ? piece.ranges : undefined;
    if (own) for (const range of own) lifted.push(shift(range, from + 1));
    else liftRanges(children, lifted);
  }
  return lifted;
}
