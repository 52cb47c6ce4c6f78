import type { StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import type { OneOrMany } from '../../../core/support/objects.js';
import { changesText } from '../../../core/theme/merge-styles.js';
import type { IndexedText } from '../select/located-text.js';
import { applyRules } from './apply-rules.js';
import { findHighlights } from './highlights.js';
import { resolveStyleNames, settleText } from './settle-text.js';

/** The final text of a message, and every range that styles it, in order of precedence. */
export function collectRanges(
  text: IndexedText,
  highlight: OneOrMany<string> | undefined,
  context: Context,
): IndexedText {
  const { tree, ranges } = settleText(resolveStyleNames(text, context), context);
  const highlights = highlight ? findHighlights(tree, highlight, context) : [];
  // A highlight is a tag, and so comes before the rules, which can select it.
  const marks = highlights.map(({ from, to }): StyledRange => ({ kind: 'highlight', from, to, style: {} }));
  const styled = applyRules(tree, ranges, context, { isDue: (style) => !changesText(style), highlights });
  return { tree, ranges: [...marks, ...styled.filter(({ kind }) => kind !== 'mapped')] };
}
