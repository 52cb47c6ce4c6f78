import type { TagPiece } from '../../../core/model/piece.js';
import { NO_ATTRIBUTES } from '../../../core/model/style.js';
import type { Context } from '../../../core/seams.js';
import { type OneOrMany, toList } from '../../../core/support/objects.js';
import { findMatches } from '../select/find-matches.js';
import { withoutInvisible } from '../select/fold-text.js';
import { joinMatches, type Match, matchOf } from '../select/match.js';
import type { TreeIndex } from '../select/tree-index.js';

/** The tag that a highlight renders as. */
export const MARK: TagPiece = { type: 'tag', name: 'mark', attributes: NO_ATTRIBUTES, children: [] };

export const isHighlight = ({ owner }: Match): boolean => owner?.piece === MARK;

/** Searches for the `highlight` option. Each match is owned by `MARK`, so that rules can select it as a tag. */
export function findHighlights(tree: TreeIndex, highlight: OneOrMany<string>, context: Context): Match[] {
  const queries = toList(highlight).filter(
    (text) => typeof text === 'string' && withoutInvisible(text).trim(),
  );
  const selector = queries.map((text) => ({ text, ignoreAccents: true, widens: true }));
  const { matches } = findMatches(tree, selector, context);
  return joinMatches(tree, matches).map(({ start, end, from, to }) => {
    const mark = { piece: MARK, start, end, from, to };
    return matchOf(mark, 0, mark);
  });
}
