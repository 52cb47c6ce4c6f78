import type { FlatRule } from '../../../core/model/compiled-theme.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import { changesText, makesElement } from '../../../core/theme/merge-styles.js';
import { findMatches } from '../select/find-matches.js';
import { itemAt, subtract } from '../select/intervals.js';
import type { Match } from '../select/match.js';
import { clearedIn } from '../select/styled-ranges.js';
import { toRanges } from '../select/to-ranges.js';
import type { TreeIndex } from '../select/tree-index.js';
import { findInHighlights, isHighlight } from './highlights.js';

export interface RuleOptions {
  /** Which of the rules to run now. Those that have run already keep the ranges that they have. */
  readonly isDue: (style: FlatStyle) => boolean;
  readonly highlights?: readonly Match[];
}

/** A highlight is joined with no other match, or an element around both would come and go with it. */
function rangesOf(tree: TreeIndex, matches: readonly Match[], { style, source }: FlatRule): StyledRange[] {
  if (!matches.some(isHighlight)) return toRanges(tree, matches, style, source);
  const others = rangesOf(
    tree,
    matches.filter((match) => !isHighlight(match)),
    { style, source },
  );
  const isInElement = ({ from, to }: Match): boolean =>
    makesElement(style) && (itemAt(others, from)?.to ?? 0) >= to;
  return [
    ...others,
    ...toRanges(
      tree,
      matches.filter((match) => isHighlight(match) && !isInElement(match)),
      style,
      source,
    ),
  ];
}

/** Adds the ranges of the theme's rules, in their place: after those that act as tags, and before those of `.style()`. */
export function applyRules(
  tree: TreeIndex,
  ranges: readonly StyledRange[],
  context: Context,
  { isDue, highlights }: RuleOptions,
): readonly StyledRange[] {
  const { rules } = context.theme;
  const cleared = clearedIn(ranges);
  const ruled = ranges.filter(({ rule }) => rule);
  const ordered = ranges.filter(({ kind }) => kind === 'nested');
  // Rules of a theme that is no longer in force have still changed the text.
  for (const range of ruled) if (!rules.some(({ source }) => source === range.rule)) ordered.push(range);

  for (const rule of rules) {
    const { source, style } = rule;
    const ran = changesText(style) ? ruled.filter((range) => range.rule === source) : [];
    let matches: readonly Match[] = [];
    if (!ran.length && isDue(style)) matches = findMatches(tree, source?.select, context, highlights);
    else if (highlights?.length) matches = findInHighlights(tree, source?.select, context, highlights);
    let made = rangesOf(tree, matches, rule);
    if (cleared.length) made = made.flatMap((range) => subtract(range, cleared));
    for (const range of ran) ordered.push(range);
    for (const range of made) ordered.push(range);
  }
  for (const range of ranges) if (range.kind !== 'nested' && !range.rule) ordered.push(range);
  return ordered;
}
