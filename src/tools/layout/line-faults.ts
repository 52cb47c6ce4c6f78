import { type Box, columnOf, EVERYWHERE, intersect, isVisible, rowOf, sticksOut } from './box.js';
import type { Line } from './lines.js';
import { inside } from './projection.js';
import type { Surroundings } from './surroundings.js';

/** The part of a line that can be seen, now or by scrolling. */
export const reachablePart = ({ box, surroundings }: Line): Box =>
  intersect(box, surroundings.bounds.flow.reach);

/** Text that waits beside the page, in a drawer or for a screen reader, is as hidden as any. */
export function isShown(line: Line): boolean {
  const { page, isMoved } = line.surroundings.bounds.flow;
  const part = reachablePart(line);
  if (!isVisible(part)) return false;
  if (isVisible(intersect(part, page))) return true;
  const isPastTheEnd = part.left < page.left === (line.surroundings.style.direction === 'rtl');
  return isPastTheEnd && !isMoved;
}

/** An ellipsis replaces whole letters as soon as a line is too long by a hair. */
const HAIR = 0.1;

/** How far a block's lines can run before an ellipsis ends them. */
export function beforeEllipsis({ element, style, projection, bounds }: Surroundings): Box {
  const hasEllipsis =
    style.textOverflow === 'ellipsis' && style.overflowX !== 'visible' && !/flex|grid/.test(style.display);
  if (!hasEllipsis || projection.isTilted || bounds.flow.scroller === element) return EVERYWHERE;
  const paddingBox = inside(element.getBoundingClientRect(), 'border', style, projection);
  const { left, right } = inside(paddingBox, 'padding', style, projection);
  return style.direction === 'rtl' ? { ...EVERYWHERE, left } : { ...EVERYWHERE, right };
}

export const isCut = ({ box, surroundings }: Line, ellipsis: Box): boolean =>
  sticksOut(box, surroundings.bounds.flow.reach) || sticksOut(box, ellipsis, HAIR);

export function overflows(line: Line): boolean {
  const { frame, isMoved, page } = line.surroundings.bounds.flow;
  const part = reachablePart(line);
  if (sticksOut(part, page)) return true;
  if (!isMoved) return sticksOut(part, frame);
  // A label may be put on a box's edge or beside it. One that was put inside can still outgrow it.
  const isInside = isVisible(intersect(part, frame)) && !sticksOut(part, rowOf(frame));
  return isInside && sticksOut(part, columnOf(frame));
}
