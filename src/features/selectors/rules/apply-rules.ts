import type { FlatStyle } from '../../../core/model/style.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import { subtract } from '../select/intervals.js';
import { changesText } from '../../../core/theme/merge-styles.js';
import { findMatches } from '../select/find-matches.js';
import type { Layout } from '../select/locate.js';
import type { Match } from '../select/match.js';
import { clearedIn } from '../select/styled-ranges.js';
import { toRanges } from '../select/to-ranges.js';
import { findInHighlights, isHighlight } from './highlights.js';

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

  function add(made: readonly StyledRange[]): void {
    for (const range of cleared.length ? made.flatMap((item) => subtract(item, cleared)) : made)
      ordered.push(range);
  }

  for (const { source, style } of rules) {
    const ran = changesText(style) ? ruled.filter(({ rule }) => rule === source) : [];
    let matches: readonly Match[] = [];
    if (!ran.length && runs(style)) matches = findMatches(layout, source?.select, context, highlights);
    else if (highlights?.length) matches = findInHighlights(layout, source?.select, context, highlights);
    for (const range of ran) ordered.push(range);
    // A highlight is joined with no other match, or an element around both would come and go with it.
    if (matches.some(isHighlight)) {
      add(
        toRanges(
          layout,
          matches.filter((match) => !isHighlight(match)),
          style,
          source,
        ),
      );
      matches = matches.filter(isHighlight);
    }
    add(toRanges(layout, matches, style, source));
  }
  for (const range of ranges) if (range.kind !== 'nested' && !range.rule) ordered.push(range);
  return ordered;
}
