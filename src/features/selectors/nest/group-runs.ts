import { append } from '../../../core/model/piece.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { type Edges, edgesOf, type Interval } from '../../../core/support/intervals.js';
import { sort } from '../../../core/support/sort.js';
import { Firmness } from './firmness.js';
import type { Layer, Run } from '../cascade/layer.js';
import { overrule } from '../cascade/overrule.js';
import type { Node } from '../../../core/model/styled-node.js';

/** A layer's element, while runs are being put into it. */
interface Element {
  readonly layer: Layer;
  /** The run before which it ends. */
  until: number;
  /** Where it starts in the tree. */
  readonly position: number;
  readonly children: Node[];
}

/** The runs at which each kind of layer has to end. */
interface Walls {
  readonly range: Edges;
  readonly highlight: Edges;
}

// A range that has lost on a run may stay open around the winner, which saves an element. Not to any depth, though.
const MAX_IDLE_DEPTH = 20;

/** A range stays inside its block. A mark stays inside any element, or it would mount that again at each letter typed. */
function wallsOf(runs: readonly Run[], layers: readonly Layer[]): Walls {
  const elements: Interval[] = layers.filter(({ firmness }) => firmness >= Firmness.rangeElement);
  runs.forEach(({ content }, from) => {
    if (typeof content !== 'string') elements.push({ from, to: from + 1 });
  });
  return {
    range: edgesOf(layers.filter(({ firmness }) => firmness === Firmness.block)),
    highlight: edgesOf(elements),
  };
}

/** The elements that a run needs and that are not open, each reaching as far as it can. */
function startingAt({ layers, blockStart }: Run, index: number, walls: Walls): Element[] {
  const starting: Element[] = [];
  let outerTagEnd = Infinity;
  for (const layer of layers) {
    if (layer.isOpen) continue;
    let { to: until, position } = layer;
    if (layer.kind === 'container') {
      // Tags keep their nesting, also inside a link that was split. Only those that must stay whole go around its parts.
      outerTagEnd = Math.min(outerTagEnd, until);
      if (layer.firmness < Firmness.tagElement) until = outerTagEnd;
    } else {
      const edges = walls[layer.kind];
      until = Math.min(until, edges[firstWhere(edges, (edge) => edge > index)] ?? until);
      position = Math.max(position, blockStart);
    }
    starting.push({ layer, until, position, children: [] });
  }
  return starting;
}

const KINDS_INWARDS = ['range', 'highlight', 'container'];

/** The longer goes outside, then the one that starts first, and then the later range. */
const outerFirst = (a: Element, b: Element): number =>
  b.until - a.until ||
  a.position - b.position ||
  KINDS_INWARDS.indexOf(a.layer.kind) - KINDS_INWARDS.indexOf(b.layer.kind) ||
  b.layer.order - a.layer.order;

const goesOn = ({ layer, until }: Element, depth: number, run: Run, index: number): boolean =>
  index < until && (depth <= MAX_IDLE_DEPTH || run.layers.includes(layer));

/** Whether an open element would cut a firmer one. It is then cut itself, and goes on inside that one. */
const isInTheWay = (outer: Element, starting: readonly Element[]): boolean =>
  starting.some(({ layer, until }) => layer.firmness > outer.layer.firmness && until > outer.until);

/** Puts each run inside the elements of its layers. Neighbours share as many elements as they can. */
export function groupRuns(runs: readonly Run[], layers: readonly Layer[]): Node[] {
  const walls = wallsOf(runs, layers);
  const root: Node[] = [];
  const open: Element[] = [];

  function closeFrom(depth: number): void {
    while (open.length > depth) open.pop()!.layer.isOpen = false;
  }

  function start(element: Element): void {
    const { layer, children } = element;
    const parent = open.at(-1);
    const style = overrule(layer, open);
    (parent?.children ?? root).push({
      type: 'styled',
      piece: layer.piece,
      style,
      claims: layer.claims,
      children,
    });
    if (parent) element.until = Math.min(element.until, parent.until);
    layer.isOpen = true;
    open.push(element);
  }

  runs.forEach((run, index) => {
    let kept = 0;
    while (kept < open.length && goesOn(open[kept]!, kept, run, index)) kept++;
    closeFrom(kept);

    let starting = startingAt(run, index, walls);
    while (kept > 0 && isInTheWay(open[kept - 1]!, starting)) kept--;
    if (kept < open.length) {
      closeFrom(kept);
      starting = startingAt(run, index, walls);
    }
    for (const element of sort(starting, outerFirst)) start(element);
    append(open.at(-1)?.children ?? root, run.content);
  });
  return root;
}
