import { isVoidTag } from '../../core/model/html.js';
import { type Container, isContainer, isTag, type Piece, type StyledText } from '../../core/model/piece.js';
import { firstWhere } from '../../core/support/first-where.js';
import { Builder, type Insertion } from '../selectors/edit/builder.js';
import { type Interval, itemAt } from '../selectors/select/intervals.js';
import type { Match } from '../selectors/select/match.js';
import type { IndexedText } from '../selectors/select/styled-ranges.js';
import { type LocatedPiece, offsetIn, type TreeIndex } from '../selectors/select/tree-index.js';

/** A text and the matches to edit, which are in order and do not overlap. */
export interface EditTarget extends IndexedText {
  readonly matches: readonly Match[];
}

export type Edit = (target: EditTarget) => StyledText;

/** `'outer'` drops the tags inside a match; `'inner'` keeps those that wrap all of it, empty ones too. */
export type ReplaceMode = 'outer' | 'inner';

/** The position just `before` the character after an offset, or just `after` the one before. Tags may lie between. */
function positionOf({ texts }: TreeIndex, offset: number, side: 'before' | 'after'): number {
  const leaf = texts[firstWhere(texts, ({ end }) => (side === 'before' ? end > offset : end >= offset))]!;
  return leaf.from + offset - leaf.start;
}

const isBreak = (piece: Piece): boolean => isTag(piece) && piece.name === 'br';

const canHoldText = (piece: Piece): boolean =>
  typeof piece === 'object' && piece.type !== 'element' && !(isTag(piece) && isVoidTag(piece.name));

/** Where new text goes in a match that has no text: inside the empty tags that wrap all of the match. */
function innermostPosition({ containers }: TreeIndex, { from, to }: Match): number {
  for (let index = firstWhere(containers, (located) => located.from >= from); ; index++, from++, to--) {
    const inner = containers[index];
    if (inner?.from !== from || inner.to !== to || !canHoldText(inner.piece)) return from;
  }
}

export function replace(target: EditTarget, content: Insertion, mode: ReplaceMode): StyledText {
  const { tree, matches } = target;
  const splices = matches.map((match) => {
    let at = match.from;
    if (match.start < match.end) at = positionOf(tree, match.start, 'before');
    else if (mode === 'inner') at = innermostPosition(tree, match);

    function keeps({ piece, start, end, from, to }: LocatedPiece): boolean {
      const wrapsAll = start === match.start && end === match.end && from < at && at < to;
      if (!wrapsAll || !canHoldText(piece)) return false;
      return mode === 'inner' || !isTag(piece);
    }

    return { match, at, keeps, stylesFrom: { from: at, to: Math.min(at + 1, match.to) } };
  });
  return splice(target, splices, content);
}

export function remove(target: EditTarget): StyledText {
  const splices = target.matches.map((match) => ({ match, at: match.from, stylesFrom: match }));
  return splice(target, splices, { pieces: [], ranges: [], size: 0 });
}

/** Inserts `index` graphemes into each match. An index past its end is its end. */
export function insert(target: EditTarget, content: Insertion, index: number): StyledText {
  const { tree, matches } = target;
  const breaks = tree.containers.filter(({ piece }) => isBreak(piece));

  function insertionPoint(match: Match, offset: number): number {
    let at = match.from;
    if (index > 0) at = offset === match.end ? match.to : positionOf(tree, offset, 'after');
    // Nothing may go inside a `<br>`, which holds only its newline.
    const around = itemAt(breaks, at);
    if (!around || around.from === at) return at;
    return at === around.from + 1 ? around.from : around.to;
  }

  const splices = matches.map((match) => {
    const offset = offsetIn(tree, match.start, match.end, index);
    const at = insertionPoint(match, offset);
    return { at, stylesFrom: match, match: { ...match, start: offset, end: offset, from: at, to: at } };
  });
  return splice(target, splices, content);
}

/** The matches alone, inside the tags that they were in. */
export function extractMatches({ tree, ranges, matches }: EditTarget, separator: Insertion): StyledText {
  const builder = new Builder();
  matches.forEach((match, index) => {
    if (index) builder.insert(separator, match.from);
    slice(builder, tree.children, match);
  });
  return builder.finish(ranges);
}

/** Removes what `match` covers, and inserts content at the position `at`. */
interface Splice {
  readonly match: Match;
  readonly at: number;
  /** The new content takes the styles of the ranges that cover these positions. */
  readonly stylesFrom: Interval;
  /** Whether to keep a container that is inside the match. */
  readonly keeps?: (located: LocatedPiece) => boolean;
}

/** Whether a splice removes a piece itself: one that is wholly inside the match, and is not a selected tag. */
function isDropped({ match, keeps }: Splice, located: LocatedPiece): boolean {
  const { start, end, from, to } = located;
  const isInside =
    start === end
      ? from >= match.from && to <= match.to
      : start >= match.start && end <= match.end && from >= match.floor && to <= match.ceiling;
  return isInside && !keeps?.(located);
}

/** Applies splices that are in order and do not overlap, in one walk. */
function splice({ tree, ranges }: IndexedText, splices: readonly Splice[], content: Insertion): StyledText {
  const builder = new Builder();
  let nextInsert = 0;

  function insertUpTo(position: number): void {
    for (; nextInsert < splices.length && splices[nextInsert]!.at <= position; nextInsert++) {
      const { at, stylesFrom } = splices[nextInsert]!;
      builder.insert(content, at, stylesFrom);
    }
  }

  function copyText(located: LocatedPiece, index: number): void {
    let { from } = located;
    for (; index < splices.length && splices[index]!.match.from < located.to; index++) {
      const { match } = splices[index]!;
      builder.copy(located, { from, to: match.from });
      insertUpTo(Math.max(match.from, located.from));
      from = match.to;
    }
    builder.copy(located, { from, to: located.to });
  }

  function visit(siblings: readonly LocatedPiece[], last: number): void {
    for (const located of siblings) {
      const { piece } = located;
      insertUpTo(located.from);
      const index = firstWhere(splices, ({ match }) => match.to > located.from);
      const first = splices[index];
      const visitChildren = (): void => visit(located.children, located.to - 1);
      if (typeof piece === 'string') copyText(located, index);
      else if (!first || first.match.from >= located.to) builder.copy(located);
      else if (isDropped(first, located)) visitChildren();
      else if (isContainer(piece)) builder.enter(located, markEdited(piece), visitChildren);
      else builder.copy(located);
    }
    insertUpTo(last);
  }

  visit(tree.children, tree.to);
  return builder.finish(ranges);
}

/** Fixes the text of an edited argument, so that it is not formatted from its value again. */
export const markEdited = (piece: Container): Container =>
  piece.type === 'argument' ? { ...piece, fixed: true } : piece;

/** The siblings that have some content within an interval. An opening or closing tag alone is not content. */
export function* piecesWithin(within: Interval, siblings: readonly LocatedPiece[]): Generator<LocatedPiece> {
  if (within.from >= within.to) return;
  for (let index = firstWhere(siblings, ({ to }) => to > within.from); index < siblings.length; index++) {
    const located = siblings[index]!;
    if (located.from >= within.to) return;
    if (!located.children.length || !piecesWithin(within, located.children).next().done) yield located;
  }
}

/** Copies what is within an interval, inside copies of the containers around it. */
export function slice(builder: Builder, siblings: readonly LocatedPiece[], within: Interval): void {
  for (const located of piecesWithin(within, siblings)) {
    const { piece, from, to, children } = located;
    if (!isContainer(piece)) builder.copy(located, within);
    else {
      const isWhole = from + 1 >= within.from && to - 1 <= within.to;
      builder.enter(
        located,
        isWhole ? piece : markEdited(piece),
        () => slice(builder, children, within),
        within,
      );
    }
  }
}
