import type { TagPiece } from '../../../core/model/piece.js';
import type { Selector } from '../../../core/model/selector.js';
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

export function findHighlights(
  tree: TreeIndex,
  highlight: OneOrMany<string> | undefined,
  context: Context,
): Match[] {
  const queries = toList(highlight).filter(
    (text) => typeof text === 'string' && withoutInvisible(text).trim(),
  );
  const selector = queries.map((text) => ({ text, ignoreAccents: true, widens: true }));
  return joinMatches(tree, findMatches(tree, selector, context)).map(({ start, end, from, to }) =>
    matchOf({ start, end, from, to }, 0, { piece: MARK, start, end, from, to }),
  );
}

/** The matches that a selector has only among the highlights. A rule that changes text has run before there were any. */
export function findInHighlights(
  tree: TreeIndex,
  selector: Selector,
  context: Context,
  highlights: readonly Match[],
): Match[] {
  const others = new Set(findMatches(tree, selector, context).map(({ from }) => from));
  return findMatches(tree, selector, context, highlights).filter(({ from }) => !others.has(from));
}
