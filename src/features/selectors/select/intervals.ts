import { firstWhere } from '../../../core/support/first-where.js';
import { sort } from './sort.js';

/** A stretch of positions in the tree. It is half-open. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** Places in order. */
export type Edges = readonly number[];

export const covers = (outer: Interval, inner: Interval): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** What `holes` leave of an item. They must be in order, and not overlap. */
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

/** What shows of each item when later ones are laid over earlier ones, in order of place. */
export function topmost<T extends Interval>(items: T[]): T[] {
  if (items.every((item, index) => !index || items[index - 1]!.to <= item.from)) return items;
  const half = items.length >> 1;
  const upper = topmost(items.slice(half));
  const lower = topmost(items.slice(0, half)).flatMap((item) => subtract(item, upper));
  return [...lower, ...upper].sort((a, b) => a.from - b.from);
}

/** The item that holds a place, among items that are in order and do not overlap. */
export function itemAt<T extends Interval>(items: readonly T[], place: number): T | undefined {
  const item = items[firstWhere(items, ({ to }) => to > place)];
  return item && item.from <= place ? item : undefined;
}

/** Cuts what lies between two places at the edges that fall inside it. They must be in order. */
export function splitBetween<T>(
  first: number,
  last: number,
  edges: Edges,
  toCut: (first: number, last: number) => T,
): T[] {
  let index = firstWhere(edges, (edge) => edge > first);
  // Most stretches have no edge inside, and an array that grows takes several times the room.
  if ((edges[index] ?? last) >= last) return [toCut(first, last)];
  const cuts: T[] = [];
  for (; (edges[index] ?? last) < last; index++) {
    if (edges[index]! > first) cuts.push(toCut(first, edges[index]!));
    first = edges[index]!;
  }
  cuts.push(toCut(first, last));
  return cuts;
}

const toInterval = (from: number, to: number): Interval => ({ from, to });

export const splitAt = ({ from, to }: Interval, edges: Edges): Interval[] =>
  splitBetween(from, to, edges, toInterval);

/** Where some intervals start and end, in order. */
export function edgesOf(intervals: readonly Interval[]): Edges {
  const edges: number[] = [];
  for (const { from, to } of intervals) edges.push(from, to);
  return sort(edges, (a, b) => a - b);
}
