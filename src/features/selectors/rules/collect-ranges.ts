import type { StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import type { OneOrMany } from '../../../core/support/objects.js';
import { changesText } from '../../../core/theme/merge-styles.js';
import type { LocatedText } from '../select/located-text.js';
import { applyRules } from './apply-rules.js';
import { findHighlights } from './highlights.js';
import { settleText, withNamesRead } from './settle-text.js';

/** The final text of a message, and every range that styles it, in order of precedence. */
export function collectRanges(
  text: LocatedText,
  highlight: OneOrMany<string> | undefined,
  context: Context,
): LocatedText {
  const { layout, ranges } = settleText(withNamesRead(text, context), context);
  const highlights = highlight ? findHighlights(layout, highlight, context) : [];
  // A highlight is a tag, and so comes before the rules, which can select it.
  const marks = highlights.map(({ from, to }): StyledRange => ({ kind: 'highlight', from, to, style: {} }));
  const styled = applyRules(layout, ranges, context, { isDue: (style) => !changesText(style), highlights });
  return { layout, ranges: [...marks, ...styled.filter(({ kind }) => kind !== 'mapped')] };
}
