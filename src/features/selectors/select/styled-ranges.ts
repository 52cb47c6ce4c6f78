import { isBlock, isPart, type StyledRange } from '../../../core/model/piece.js';
import type { FlatStyle, Rule } from '../../../core/model/style.js';
import type { Resolved } from '../../../core/seams.js';
import { itemAt, topmost } from './intervals.js';
import { joinMatches, type Match } from './match.js';
import { indexTree, type LocatedPiece, type TreeIndex } from './tree-index.js';

export type TagNames = ReadonlySet<string> | undefined;

/** A message's indexed tree, and the ranges that style it. Of two ranges, the later wins. */
export interface IndexedText {
  readonly tree: TreeIndex;
  readonly ranges: readonly StyledRange[];
  /** The tags that selectors have found so far, which the renderer must not report as unknown. */
  readonly selectedTags?: TagNames;
}

/** Indexes some pieces. With no `ranges`, the text takes those of the `RichString`s among its values. */
export function indexText({
  pieces,
  ranges,
  selectedTags,
}: Omit<Resolved, 'context' | 'highlight'>): IndexedText {
  const tree = indexTree(pieces);
  return { tree, ranges: ranges ?? embeddedRangesIn(tree.children), selectedTags };
}

/** The ranges of each embedded `RichString`, shifted to the positions of the message around it. */
function embeddedRangesIn(siblings: readonly LocatedPiece[], found: StyledRange[] = []): StyledRange[] {
  for (const { piece, from, children } of siblings) {
    const ranges = isPart(piece) ? piece.ranges : undefined;
    if (ranges) for (const range of ranges) found.push(shift(range, from + 1));
    else embeddedRangesIn(children, found);
  }
  return found;
}

/** The style of `cleared` and `mapped` ranges. Its empty `mapText` overrides any earlier one. */
export const NO_MAP_TEXT: FlatStyle = { mapText: [] };

/** The `cleared` ranges, where the theme does not apply, in order and without overlaps. */
export const clearedIn = (ranges: readonly StyledRange[]): StyledRange[] =>
  topmost(ranges.filter(({ kind }) => kind === 'cleared'));

export const shift = (range: StyledRange, by: number): StyledRange => ({
  ...range,
  from: range.from + by,
  to: range.to + by,
});

/** Binds an `href` function to the text that matched, since `mapText` or an edit may change that text later. */
function styleFor({ text }: TreeIndex, { start, end }: Match, style: FlatStyle): FlatStyle {
  const { href } = style;
  return typeof href === 'function' ? { ...style, href: () => href(text.slice(start, end)) } : style;
}

/** The matched tags that joining merged into an outer one. A list in a list needs the style on its own element too. */
function nestedTagMatches(matches: readonly Match[], joined: readonly Match[], style: FlatStyle): Match[] {
  return matches.filter((match) => {
    const outer = itemAt(joined, match.from);
    const needsOwn = match.owner && (!style.as || isBlock(match.owner.piece));
    return needsOwn && outer?.owner && outer !== match;
  });
}

/** The ranges that give a selector's matches a style. */
export function toRanges(
  tree: TreeIndex,
  matches: readonly Match[],
  style: FlatStyle,
  rule?: Rule,
): StyledRange[] {
  // Touching matches stay apart when each computes its own `href`.
  let targets = joinMatches(tree, matches, typeof style.href === 'function');
  if (targets.length < matches.length && !style.href && !style.wrap)
    targets = [...targets, ...nestedTagMatches(matches, targets, style)];
  return targets.map((match) => {
    const { from, to } = match.owner ?? match;
    return {
      kind: 'override',
      from,
      to,
      style: styleFor(tree, match, style),
      isNode: !!match.owner,
      rule,
      byRule: !!rule,
    };
  });
}
