import { type Box, hull, intersect, isVisible, NOWHERE, sticksOut } from './box.js';
import { isShown, reachablePart } from './line-faults.js';
import { gridOf } from './grid.js';
import type { Line } from './lines.js';
import { compareDepths, type Depth } from './paint-order.js';
import type { Cover, Passage } from './survey.js';
import { parentOf } from './tree.js';

interface Placed {
  readonly box: Box;
  readonly line: Line;
  readonly passage: Passage;
}

/** Where two lines cross. Text in different scrollers meets only where both are in view. */
function crossing(a: Placed, b: Placed): Box {
  const [boundsA, boundsB] = [a.line.surroundings.bounds.flow, b.line.surroundings.bounds.flow];
  const box = intersect(a.box, b.box);
  return boundsA.scroller === boundsB.scroller ? box : intersect(box, intersect(boundsA.view, boundsB.view));
}

/** Lines of one block are as tight as they were set, and a text over its own copy is an effect. */
const mayCollide = (a: Placed, b: Placed): boolean =>
  a.passage.block !== b.passage.block &&
  a.line.surroundings.overlay === b.line.surroundings.overlay &&
  !(a.line.node.data === b.line.node.data && Math.abs(a.box.left - b.box.left) < a.box.bottom - a.box.top);

/** Whether `spot` lies outside an ancestor of a text that is no ancestor of the other text. */
function strays({ passage }: Placed, other: Placed, spot: Box): boolean {
  let element: Element | undefined = passage.block.element;
  for (; element && !element.contains(other.passage.element); element = parentOf(element)) {
    const box = element.getBoundingClientRect();
    if ((box.width || box.height) && sticksOut(spot, box)) return true;
  }
  return false;
}

/** The lines that lie over other text. Of two that cross, one that has stayed in its place is not to blame. */
export function findOverlaps(passages: readonly Passage[], covers: readonly Cover[]): Set<Line> {
  const lines = passages.flatMap((passage) =>
    passage.lines
      .filter((line) => isShown(line) && !line.surroundings.projection.isTilted)
      .map((line) => ({ box: reachablePart(line), line, passage })),
  );
  const extent = lines.map(({ box }) => box).reduce(hull, NOWHERE);
  const coversNear = gridOf(
    covers
      .map(({ box, depth, surroundings }) => ({
        box: intersect(intersect(box, surroundings.bounds.flow.view), extent),
        depth,
      }))
      .sort((a, b) => compareDepths(b.depth, a.depth)),
  );

  function isCovered(spot: Box, depth: Depth): boolean {
    for (const cover of coversNear({ ...spot, right: spot.left, bottom: spot.top })) {
      if (compareDepths(cover.depth, depth) <= 0) break;
      if (!sticksOut(spot, cover.box)) return true;
    }
    return false;
  }

  const exposed = lines.filter(({ box, line }) => !isCovered(box, line.depth));
  const linesNear = gridOf(exposed);

  function liesOverAnother(placed: Placed): boolean {
    for (const other of linesNear(placed.box)) {
      const spot = crossing(placed, other);
      if (!isVisible(spot) || !mayCollide(placed, other)) continue;
      if (isCovered(spot, placed.line.depth) || isCovered(spot, other.line.depth)) continue;
      if (strays(placed, other, spot) || !strays(other, placed, spot)) return true;
    }
    return false;
  }

  return new Set(exposed.filter(liesOverAnother).map(({ line }) => line));
}
