import { append } from '../../../core/model/piece.js';
import type { Node } from '../../../core/model/styled-node.js';
import { makesElement } from '../../../core/theme/merge-styles.js';
import type { Decided } from '../cascade/cascade.js';
import { outerFirst, type Run } from '../cascade/layers.js';
import { sort } from '../select/sort.js';
import type { Frame, Framed } from './element-plan.js';
import { Firmness } from './firmness.js';
import { letThrough } from './let-through.js';
import type { Walls } from './walls.js';

/** A frame's element, while runs are being put into it. */
interface Element extends Framed {
  readonly kind: Frame['kind'];
  /** The run before which it ends. */
  endRun: number;
  /** Where it starts in the tree. */
  readonly position: number;
  readonly children: Node[];
}

// A range that has lost on a run may stay open around the winner, which saves an element. Not to any depth, though.
export const MAX_IDLE_DEPTH = 20;

/** Elements that come and go must not shift the keys of those that hold state, or of the message's own marks. */
function keyOf({ kind, piece, style, holdsState }: Frame): string | undefined {
  if (kind === 'highlight') return '~mark';
  if (piece) return undefined;
  return makesElement(style) ? '~element' : holdsState ? '~holder' : '~span';
}

function toElement(frame: Frame, endRun: number, position: number): Element {
  const { kind, piece, style, layer } = frame;
  const role = layer.isAddition || frame.isInner ? 'addition' : undefined;
  return {
    type: 'styled',
    piece,
    style,
    children: [],
    role,
    key: keyOf(frame),
    frame,
    kind,
    endRun,
    position,
  };
}

/** A ruby's readings must be its children. So a range that does not hold all of it keeps to the text, as a mark does. */
const keepsToText = ({ kind, position, endRun }: Frame, { ruby }: Run): boolean =>
  kind === 'highlight' || (!!ruby && (position > ruby.position || endRun < ruby.endRun));

/** The elements that a run needs and that are not open, each reaching as far as it can. */
function startingAt(run: Run, index: number, needed: readonly Frame[], walls: Walls): Element[] {
  const starting: Element[] = [];
  let outerTagEnd = Infinity;
  for (const frame of needed) {
    if (frame.isOpen) continue;
    const { endRun, position } = frame;
    if (frame.kind === 'container') {
      // Tags keep their nesting, also inside a link that was split. Only those that must stay whole go around its parts.
      outerTagEnd = Math.min(outerTagEnd, endRun);
      starting.push(toElement(frame, frame.firmness < Firmness.tagElement ? outerTagEnd : endRun, position));
    } else if (keepsToText(frame, run))
      starting.push(toElement(frame, Math.min(endRun, walls.text[index]!), Infinity));
    else
      starting.push(
        toElement(frame, Math.min(endRun, walls.block[index]!), Math.max(position, run.blockStart)),
      );
  }
  return starting;
}

/** The longer goes outside, then the one that starts first, and then the later range. */
const longerFirst = (a: Element, b: Element): number =>
  b.endRun - a.endRun || outerFirst(a, b) || b.frame.layer.order - a.frame.layer.order;

const goesOn = (
  { frame, endRun }: Element,
  depth: number,
  index: number,
  needed: readonly Frame[],
): boolean => index < endRun && (depth <= MAX_IDLE_DEPTH || needed.includes(frame));

/** Whether an open element would cut a firmer one. It is then cut itself, and goes on inside that one. */
const isInTheWay = (outer: Element, starting: readonly Element[]): boolean =>
  starting.some(({ frame, endRun }) => frame.firmness > outer.frame.firmness && endRun > outer.endRun);

/** Puts each run inside the elements of the frames that it needs. Neighbours share as many elements as they can. */
export function groupRuns(
  { runs, winners }: Decided,
  needs: readonly (readonly Frame[])[],
  walls: Walls,
): Node[] {
  const root: Node[] = [];
  const open: Element[] = [];

  function closeFrom(depth: number): void {
    while (open.length > depth) open.pop()!.frame.isOpen = false;
  }

  function start(element: Element): void {
    const parent = open.at(-1);
    (parent?.children ?? root).push(element);
    if (parent) element.endRun = Math.min(element.endRun, parent.endRun);
    element.frame.isOpen = true;
    open.push(element);
  }

  runs.forEach((run, index) => {
    const needed = needs[index]!;
    let kept = 0;
    while (kept < open.length && goesOn(open[kept]!, kept, index, needed)) kept++;
    closeFrom(kept);

    let starting = startingAt(run, index, needed, walls);
    while (kept > 0 && isInTheWay(open[kept - 1]!, starting)) kept--;
    if (kept < open.length) {
      closeFrom(kept);
      starting = startingAt(run, index, needed, walls);
    }
    for (const element of sort(starting, longerFirst)) start(element);
    if (open.length > 1) winners[index]?.forEach((winner) => letThrough(open, winner));
    append(open.at(-1)?.children ?? root, run.content);
  });
  return root;
}
