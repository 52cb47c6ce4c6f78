import type { Container } from '../../../core/model/piece.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { edgeFrom } from './grapheme-edges.js';
import { sort } from './sort.js';
import type { Stretch, TreeIndex } from './tree-index.js';

export interface Owner extends Stretch {
  readonly piece: Container;
}

export interface Match extends Stretch {
  /** The tag or argument whose content this is. */
  readonly owner: Owner | undefined;
  /** The positions that an edit must stay between, so as to keep the tags that were selected. */
  readonly floor: number;
  readonly ceiling: number;
  /** It is not joined with a match that it only touches. */
  readonly staysApart: boolean;
}

/** A match for all of a stretch, less `inset` positions at either end. */
export function matchOf({ start, end, from, to }: Stretch, inset = 0, owner?: Owner): Match {
  const floor = from + inset;
  const ceiling = to - inset;
  return { start, end, from: floor, to: ceiling, floor, ceiling, owner, staysApart: false };
}

/** A match for some text, widened to whole graphemes. Its positions hug the text. */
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

/** Sorts, and keeps one of the matches that nested parents or a union found twice. */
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

/** Joins the matches that overlap. Those that touch are joined too, unless something sets them apart. */
export function joinMatches(
  { blockEdges }: TreeIndex,
  matches: readonly Match[],
  keepApart = false,
): readonly Match[] {
  function belongTogether(last: Match, next: Match): boolean {
    if (next.start < last.end || next.from < last.to) return true;
    if (next.start > last.end || keepApart || last.staysApart || next.staysApart) return false;
    const isBlockEdge = blockEdges[firstWhere(blockEdges, (edge) => edge >= next.start)] === next.start;
    return !isBlockEdge && !(previous?.owner && next.owner);
  }

  if (matches.length < 2) return matches;
  const joined: Match[] = [];
  /** Of the matches so far, the one that reaches furthest. */
  let previous: Match | undefined;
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
    previous = match;
  }
  return joined;
}
