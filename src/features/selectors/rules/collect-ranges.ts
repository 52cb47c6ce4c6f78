import type { TagPiece } from '../../../core/model/piece.js';
import { NO_ATTRIBUTES } from '../../../core/model/style.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import { type OneOrMany, toList } from '../../../core/support/objects.js';
import { changesText } from '../../../core/theme/merge-styles.js';
import { findMatches } from '../select/find-matches.js';
import type { Layout } from '../select/locate.js';
import { joinMatches, type Match, matchOf } from '../select/match.js';
import { applyRules } from './apply-rules.js';
import type { LocatedText } from './located-text.js';
import { settleText, withNamesRead } from './settle-text.js';

/** The tag that a highlight renders as. */
export const MARK: TagPiece = { type: 'tag', name: 'mark', attributes: NO_ATTRIBUTES, children: [] };

function findHighlights(layout: Layout, highlight: OneOrMany<string> | undefined, context: Context): Match[] {
  const queries = toList(highlight).filter((text) => typeof text === 'string' && text.trim());
  const selector = queries.map((text) => ({ text, ignoreAccents: true, widens: true }));
  return joinMatches(layout, findMatches(layout, selector, context)).map(({ start, end, from, to }) =>
    matchOf({ start, end, from, to }, 0, { piece: MARK, start, end, from, to }),
  );
}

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
  const styled = applyRules(layout, ranges, context, { runs: (style) => !changesText(style), highlights });
  return { layout, ranges: [...marks, ...styled.filter(({ kind }) => kind !== 'mapped')] };
}
