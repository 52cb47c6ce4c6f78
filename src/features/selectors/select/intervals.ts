import { firstWhere } from '../../../core/support/first-where.js';

/** A half-open interval of positions in the tree, as `tree-index.ts` counts them. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** Positions or offsets, in ascending order. */
export type Edges = readonly number[];

export const covers = (outer: Interval, inner: Interval): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** The parts of `item` that are outside `holes`. The holes must be in order, and must not overlap. */
export function subtract<T extends Interval>(item: T, holes: readonly Interval[]): T[] {
  const rest: T[] = [];
  let { from } = item;
  for (let index = firstWhere(holes, ({ to }) => to > from); index < holes.length; index++) {
    const hole = holes[index]!;
    if (hole.from >= item.to) break;
    if (hole.from > from) rest.push({ ...item, from, to: hole.from });
    from = hole.to;
  }
  if (from < item.to) rest.push(from === item.from ? item : { ...item, from });
  return rest;
}

/** The parts of the items that stay visible when later items are laid over earlier ones, ordered by position. */
export function topmost<T extends Interval>(items: T[]): T[] {
  if (items.every((item, index) => !index || items[index - 1]!.to <= item.from)) return items;
  const half = items.length >> 1;
  const upper = topmost(items.slice(half));
  const lower = topmost(items.slice(0, half)).flatMap((item) => subtract(item, upper));
  return [...lower, ...upper].sort((a, b) => a.from - b.from);
}

/** The item that contains a position. The items must be in order, and must not overlap. */
export function itemAt<T extends Interval>(items: readonly T[], position: number): T | undefined {
  const item = items[firstWhere(items, ({ to }) => to > position)];
  return item && item.from <= position ? item : undefined;
}

/** Splits an interval at each edge that falls inside it. */
export function splitAt({ from, to }: Interval, edges: Edges): Interval[] {
  let index = firstWhere(edges, (edge) => edge > from);
  // Most intervals have no edge inside, and an array that is pushed to allocates several times the memory.
  if ((edges[index] ?? to) >= to) return [{ from, to }];
  const parts: Interval[] = [];
  for (; (edges[index] ?? to) < to; index++) {
    if (edges[index]! > from) parts.push({ from, to: edges[index]! });
    from = edges[index]!;
  }
  parts.push({ from, to });
  return parts;
}

/** Where some intervals start and end, in order. */
export function edgesOf(intervals: readonly Interval[]): Edges {
  const edges: number[] = [];
  for (const { from, to } of intervals) edges.push(from, to);
  return sort(edges, (a, b) => a - b);
}

const MAX_INSERTION_SORT = 16;

/** A stable sort, in place. Most lists here are so short that insertion beats the set-up of `Array.prototype.sort`. */
export function sort<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > MAX_INSERTION_SORT) return items.sort(compare);
  for (let next = 1; next < items.length; next++) {
    const item = items[next]!;
    let index = next;
    for (; index > 0 && compare(items[index - 1]!, item) > 0; index--) items[index] = items[index - 1]!;
    items[index] = item;
  }
  return items;
}
