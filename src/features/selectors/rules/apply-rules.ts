import type { FlatStyle } from '../../../core/model/style.js';
import { clearedIn, type StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import { subtract } from '../../../core/support/intervals.js';
import { changesText } from '../../../core/theme/merge-styles.js';
import { findMatches } from '../select/find-matches.js';
import type { Layout } from '../select/locate.js';
import type { Match } from '../select/match.js';
import { toRanges } from '../select/to-ranges.js';

export interface RuleOptions {
  /** Which of the rules to run now. Those that have run already keep the ranges that they have. */
  readonly runs: (style: FlatStyle) => boolean;
  readonly highlights?: readonly Match[];
}

/** Adds the ranges of the theme's rules, in their place: after those that act as tags, and before those of `.style()`. */
export function applyRules(
  layout: Layout,
  ranges: readonly StyledRange[],
  context: Context,
  { runs, highlights }: RuleOptions,
): readonly StyledRange[] {
  const { rules } = context.theme;
  const cleared = clearedIn(ranges);
  const ruled = ranges.filter(({ rule }) => rule);
  const ordered = ranges.filter(({ kind }) => kind === 'nested');
  // Rules of a theme that is no longer in force have still changed the text.
  for (const range of ruled) if (!rules.some(({ source }) => source === range.rule)) ordered.push(range);

  for (const { source, style } of rules) {
    let made = changesText(style) ? ruled.filter(({ rule }) => rule === source) : [];
    if (!made.length && runs(style)) {
      made = toRanges(layout, findMatches(layout, source?.select, context, highlights), style, source);
      if (cleared.length) made = made.flatMap((range) => subtract(range, cleared));
    }
    for (const range of made) ordered.push(range);
  }
  for (const range of ranges) if (range.kind !== 'nested' && !range.rule) ordered.push(range);
  return ordered;
}
