import type { Container } from '../../../core/model/piece.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { sort } from './intervals.js';
import { edgeFrom, type Stretch, type TreeIndex } from './tree-index.js';

/** A tag or an argument, with its place in the tree. */
export interface Owner extends Stretch {
  readonly piece: Container;
}

/** One place that a selector has found. */
export interface Match extends Stretch {
  /** The selected tag or argument, if the match is its content and not just text. */
  readonly owner: Owner | undefined;
  /** An edit removes no tag outside the positions from `floor` to `ceiling`, so a selected tag or parent survives. */
  readonly floor: number;
  readonly ceiling: number;
  /** Set by `each`: the match is not joined with one that it only touches. */
  readonly staysApart: boolean;
}

/** A match for all of a stretch, less `inset` positions at either end. */
export function matchOf({ start, end, from, to }: Stretch, inset = 0, owner?: Owner): Match {
  const floor = from + inset;
  const ceiling = to - inset;
  return { start, end, from: floor, to: ceiling, floor, ceiling, owner, staysApart: false };
}

/** A match for some offsets, widened to whole graphemes. Its positions leave out any tags at either end. */
export function matchAt(tree: TreeIndex, start: number, end: number, parent: Match): Match {
  const { texts, isInsideGrapheme } = tree;
  if (isInsideGrapheme(start)) start = edgeFrom(tree, start, -1);
  if (isInsideGrapheme(end)) end = edgeFrom(tree, end, 0);
  const last = texts[firstWhere(texts, (leaf) => leaf.end >= end)];
  let to = last ? last.from + end - last.start : 0;
  let from: number;
  if (start < end) {
    const first = texts[firstWhere(texts, (leaf) => leaf.end > start)]!;
    from = first.from + start - first.start;
  } else from = to = Math.max(parent.from, Math.min(to, parent.to));
  return {
    start,
    end,
    from,
    to,
    floor: parent.floor,
    ceiling: parent.ceiling,
    owner: undefined,
    staysApart: false,
  };
}

/** Sorts matches, and drops the duplicates that nested parents or a union give. */
export function inOrder(matches: Match[]): Match[] {
  if (matches.length < 2) return matches;
  return sort(
    matches,
    (a, b) => a.start - b.start || a.from - b.from || b.to - a.to || b.floor - a.floor,
  ).filter(
    ({ from, to }, index) =>
      index === 0 || from !== matches[index - 1]!.from || to !== matches[index - 1]!.to,
  );
}

/** Joins matches that overlap or touch. Touching ones stay apart on request, across blocks, or if both have owners. */
export function joinMatches(
  { blockEdges }: TreeIndex,
  matches: readonly Match[],
  keepApart = false,
): readonly Match[] {
  function belongTogether(last: Match, next: Match): boolean {
    if (next.start < last.end || next.from < last.to) return true;
    if (next.start > last.end || keepApart || last.staysApart || next.staysApart) return false;
    const isBlockEdge = blockEdges[firstWhere(blockEdges, (edge) => edge >= next.start)] === next.start;
    return !isBlockEdge && !(furthest?.owner && next.owner);
  }

  if (matches.length < 2) return matches;
  const joined: Match[] = [];
  /** Of the matches so far, the one that ends last. */
  let furthest: Match | undefined;
  for (const match of matches) {
    const last = joined.at(-1);
    if (!last || !belongTogether(last, match)) joined.push(match);
    else if (match.to <= last.to) continue;
    else {
      const { end, to, ceiling, staysApart } = match;
      joined[joined.length - 1] = {
        ...last,
        end,
        to,
        ceiling: Math.max(last.ceiling, ceiling),
        owner: undefined,
        staysApart,
      };
    }
    furthest = match;
  }
  return joined;
}
