import { isVoidTag } from '../../core/model/html.js';
import { isTag, type Piece, type StyledText } from '../../core/model/piece.js';
import type { StyledRange } from '../../core/model/styled-range.js';
import { firstWhere } from '../../core/support/first-where.js';
import { Builder, type Insertion } from '../selectors/edit/builder.js';
import { offsetIn } from '../selectors/select/grapheme-edges.js';
import { itemAt } from '../selectors/select/intervals.js';
import type { Match } from '../selectors/select/match.js';
import type { LocatedPiece, TreeIndex } from '../selectors/select/tree-index.js';
import { slice } from './slice.js';
import { splice } from './splice.js';

/** What an edit works on. The matches are already joined. */
export interface EditTarget {
  readonly tree: TreeIndex;
  readonly ranges: readonly StyledRange[];
  readonly matches: readonly Match[];
}

/** `'outer'` drops the tags inside a match; `'inner'` keeps those that wrap all of it, empty ones too. */
export type ReplaceMode = 'outer' | 'inner';

/** The position of a text offset: before the character after it, or after the character before it. */
function positionOf({ texts }: TreeIndex, offset: number, side: 'before' | 'after'): number {
  const leaf = texts[firstWhere(texts, ({ end }) => (side === 'before' ? end > offset : end >= offset))]!;
  return leaf.from + offset - leaf.start;
}

const isBreak = (piece: Piece): boolean => isTag(piece) && piece.name === 'br';

const canHoldText = (piece: Piece): boolean =>
  typeof piece === 'object' && piece.type !== 'element' && !(isTag(piece) && isVoidTag(piece.name));

/** Where new text goes in a match that has none: inside the empty tags that wrap all of it. */
function innermost({ containers }: TreeIndex, { from, to }: Match): number {
  for (let index = firstWhere(containers, (located) => located.from >= from); ; index++, from++, to--) {
    const inner = containers[index];
    if (inner?.from !== from || inner.to !== to || !canHoldText(inner.piece)) return from;
  }
}

export function replace(
  { tree, ranges, matches }: EditTarget,
  content: Insertion,
  mode: ReplaceMode,
): StyledText {
  const splices = matches.map((match) => {
    let at = match.from;
    if (match.start < match.end) at = positionOf(tree, match.start, 'before');
    else if (mode === 'inner') at = innermost(tree, match);

    function keeps({ piece, start, end, from, to }: LocatedPiece): boolean {
      const wrapsAll = start === match.start && end === match.end && from < at && at < to;
      if (!wrapsAll || !canHoldText(piece)) return false;
      return mode === 'inner' || !isTag(piece);
    }

    return { match, at, keeps, standsFor: { from: at, to: Math.min(at + 1, match.to) } };
  });
  return splice(tree, ranges, splices, content);
}

export function remove({ tree, ranges, matches }: EditTarget): StyledText {
  const splices = matches.map((match) => ({ match, at: match.from, standsFor: match }));
  return splice(tree, ranges, splices, { pieces: [], ranges: [], size: 0 });
}

/** Inserts `index` graphemes into each match. An index past its end is its end. */
export function insert({ tree, ranges, matches }: EditTarget, content: Insertion, index: number): StyledText {
  const breaks = tree.containers.filter(({ piece }) => isBreak(piece));

  function placeIn(match: Match, offset: number): number {
    let at = match.from;
    if (index > 0) at = offset === match.end ? match.to : positionOf(tree, offset, 'after');
    // A break holds nothing but its newline.
    const around = itemAt(breaks, at);
    if (!around || around.from === at) return at;
    return at === around.from + 1 ? around.from : around.to;
  }

  const splices = matches.map((match) => {
    const offset = offsetIn(tree, match.start, match.end, index);
    const at = placeIn(match, offset);
    return { at, standsFor: match, match: { ...match, start: offset, end: offset, from: at, to: at } };
  });
  return splice(tree, ranges, splices, content);
}

/** The matches alone, inside the tags that they were in. */
export function extract({ tree, ranges, matches }: EditTarget, separator: Insertion): StyledText {
  const builder = new Builder();
  matches.forEach((match, index) => {
    if (index) builder.insert(separator, match.from);
    slice(builder, tree.children, match);
  });
  return builder.finish(ranges);
}
