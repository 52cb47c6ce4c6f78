import { append, isBlock } from '../../../core/model/piece.js';
import type { Node } from '../../../core/model/styled-node.js';
import { makesElement } from '../../../core/theme/merge-styles.js';
import type { Cascade } from '../cascade/cascade.js';
import { hasRequestedElement, outerFirst, type TextRun } from '../cascade/layers.js';
import { sort } from '../select/intervals.js';
import {
  type ElementPlan,
  INDIVISIBLE_RANGE_COST,
  INDIVISIBLE_TAG_COST,
  type PlannedElement,
} from './element-plan.js';
import { inheritWinner } from './enforce-winners.js';

/** An element that `groupRuns` is still filling. */
interface OpenElement extends PlannedElement {
  readonly kind: ElementPlan['kind'];
  /** The run before which the element must close. That may be earlier than the end of its plan. */
  endRun: number;
  readonly position: number;
  readonly children: Node[];
}

/** Down to this depth, an element stays open over runs that do not need it, which saves reopening it after them. */
export const MAX_IDLE_DEPTH = 20;

/**
 * Builds the tree from left to right, with a stack of open elements, so that neighbouring runs share elements.
 * `plansByRun` lists the plans whose elements must be around each run.
 */
export function groupRuns(
  { runs, winners }: Cascade,
  plans: readonly ElementPlan[],
  plansByRun: readonly (readonly ElementPlan[])[],
): Node[] {
  const boundaries = findBoundaries(runs, plans);
  const root: Node[] = [];
  const open: OpenElement[] = [];

  function closeFrom(depth: number): void {
    while (open.length > depth) open.pop()!.plan.isOpen = false;
  }

  function start(element: OpenElement): void {
    const parent = open.at(-1);
    (parent?.children ?? root).push(element);
    if (parent) element.endRun = Math.min(element.endRun, parent.endRun);
    element.plan.isOpen = true;
    open.push(element);
  }

  runs.forEach((run, index) => {
    const needed = plansByRun[index]!;
    let depth = 0;
    while (depth < open.length && staysOpen(open[depth]!, depth, index, needed)) depth++;
    closeFrom(depth);

    // An open element that would split a costlier new one closes here instead, and reopens inside the new one.
    let starting = elementsStartingAt(run, index, needed, boundaries);
    while (depth > 0 && wouldSplitCostlier(open[depth - 1]!, starting)) depth--;
    if (depth < open.length) {
      closeFrom(depth);
      starting = elementsStartingAt(run, index, needed, boundaries);
    }
    for (const element of sort(starting, longerFirst)) start(element);
    if (open.length > 1) winners[index]?.forEach((winner) => inheritWinner(open, winner));
    append(open.at(-1)?.children ?? root, run.content);
  });
  return root;
}

/** Whether the open element at `depth` continues over the run at `index`, which needs the plans in `needed`. */
const staysOpen = (
  element: OpenElement,
  depth: number,
  index: number,
  needed: readonly ElementPlan[],
): boolean => index < element.endRun && (depth <= MAX_IDLE_DEPTH || needed.includes(element.plan));

const wouldSplitCostlier = (outer: OpenElement, starting: readonly OpenElement[]): boolean =>
  starting.some(({ plan, endRun }) => plan.splitCost > outer.plan.splitCost && endRun > outer.endRun);

/** Of the elements that open together, the longer goes outside, then the outer in the tree, then the higher priority. */
const longerFirst = (a: OpenElement, b: OpenElement): number =>
  b.endRun - a.endRun || outerFirst(a, b) || b.plan.layer.priority - a.plan.layer.priority;

/** By the index of a run, the latest `endRun` of an element that opens on that run. */
interface Boundaries {
  /** The next edge of a block tag, which no range's element may cross. */
  readonly block: readonly number[];
  /**
   * The next edge of an element that must not be inside a `<mark>`. A mark around it would remount it
   * at each letter typed, and take its place in a flex or grid parent.
   */
  readonly text: readonly number[];
}

function findBoundaries(runs: readonly TextRun[], plans: readonly ElementPlan[]): Boundaries {
  const block = runs.map(() => runs.length);
  const text = runs.map(({ content }, index) =>
    typeof content === 'string' && typeof runs[index + 1]?.content === 'string' ? runs.length : index + 1,
  );
  function addEdges(boundaries: number[], { firstRun, endRun }: ElementPlan): void {
    if (firstRun) boundaries[firstRun - 1] = firstRun;
    boundaries[endRun - 1] = endRun;
  }
  for (const plan of plans) {
    if (isBlock(plan.piece)) addEdges(block, plan);
    if (plan.splitCost >= INDIVISIBLE_RANGE_COST || hasRequestedElement(plan.layer)) addEdges(text, plan);
  }
  // So far only the run just before an edge knows of it.
  for (let index = runs.length - 2; index >= 0; index--) {
    block[index] = Math.min(block[index]!, block[index + 1]!);
    text[index] = Math.min(text[index]!, text[index + 1]!);
  }
  return { block, text };
}

/** True of a highlight, and of a range over only part of a `<ruby>`, since an `<rt>` must stay the ruby's own child. */
const holdsOnlyText = ({ kind, position, endRun }: ElementPlan, { ruby }: TextRun): boolean =>
  kind === 'highlight' || (!!ruby && (position > ruby.position || endRun < ruby.endRun));

/** New elements for the plans that a run needs and that are not open. Each reaches as far as its boundary allows. */
function elementsStartingAt(
  run: TextRun,
  index: number,
  needed: readonly ElementPlan[],
  { block, text }: Boundaries,
): OpenElement[] {
  const starting: OpenElement[] = [];
  let outerTagEnd = Infinity;
  for (const plan of needed) {
    if (plan.isOpen) continue;
    const { endRun, position } = plan;
    if (plan.kind === 'container') {
      // A tag inside a split link ends with each part of the link. Only an indivisible tag goes around the parts.
      outerTagEnd = Math.min(outerTagEnd, endRun);
      starting.push(toElement(plan, plan.splitCost < INDIVISIBLE_TAG_COST ? outerTagEnd : endRun, position));
    } else if (holdsOnlyText(plan, run))
      starting.push(toElement(plan, Math.min(endRun, text[index]!), Infinity));
    else starting.push(toElement(plan, Math.min(endRun, block[index]!), Math.max(position, run.blockStart)));
  }
  return starting;
}

/**
 * The renderer numbers React keys by name. Elements that come and go with a search get names of their own,
 * so that they do not shift the key of an element that holds state, or of the message's own `<mark>`.
 */
function keyNameOf({ kind, piece, style, holdsState }: ElementPlan): string | undefined {
  if (kind === 'highlight') return '~mark';
  if (piece) return undefined;
  return makesElement(style) ? '~element' : holdsState ? '~holder' : '~span';
}

function toElement(plan: ElementPlan, endRun: number, position: number): OpenElement {
  const { kind, piece, style, layer } = plan;
  const role = layer.isAddition || plan.isPushedDown ? 'addition' : undefined;
  const key = keyNameOf(plan);
  return { type: 'styled', piece, style, children: [], role, key, plan, kind, endRun, position };
}
