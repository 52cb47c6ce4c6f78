import { BUILT_IN_TAGS, isVoidTag } from '../../core/model/html.js';
import { isBlock, isContainer, isTag, type StyledRange, type StyledText } from '../../core/model/piece.js';
import { firstWhere } from '../../core/support/first-where.js';
import { Builder } from '../selectors/edit/builder.js';
import { type Interval, subtract } from '../selectors/select/intervals.js';
import { clearedIn, NO_MAP_TEXT } from '../selectors/select/styled-ranges.js';
import type { LocatedPiece } from '../selectors/select/tree-index.js';
import { type EditTarget, markEdited, piecesWithin, slice } from './edits.js';

/**
 * Takes each match out of its tags and out of every range, and adds a `cleared` range that keeps the theme off it.
 * Lists and paragraphs stay, or their texts would run together. So does a heading that is only partly matched.
 */
export function clearStyles({ tree, ranges, matches }: EditTarget): StyledText {
  const builder = new Builder();
  const cleared = matches.filter(({ start, end }) => start < end);
  const firstAfter = (position: number): number => firstWhere(cleared, ({ to }) => to > position);

  function isKeptBlock({ piece, start, end, from }: LocatedPiece): boolean {
    if (!isTag(piece) || !isBlock(piece)) return false;
    const match = cleared[firstAfter(from)];
    return !piece.name.startsWith('h') || !match || match.start > start || match.end < end;
  }

  function copyUnstyled(siblings: readonly LocatedPiece[], within: Interval): void {
    for (const located of piecesWithin(within, siblings)) {
      const { piece, start, end, children } = located;
      const copyChildren = (): void => copyUnstyled(children, within);
      if (!isContainer(piece)) builder.copy(located, within);
      // Keep images, breaks, and an app's own empty tags, which stand for elements such as icons.
      else if (isTag(piece) && (isVoidTag(piece.name) || (start === end && !BUILT_IN_TAGS.has(piece.name))))
        slice(builder, [located], within);
      else if (piece.type === 'argument' || isKeptBlock(located))
        builder.enter(located, markEdited(piece), copyChildren, within);
      else copyChildren();
    }
  }

  function clearBetween(siblings: readonly LocatedPiece[], { from, to }: Interval): void {
    for (let index = firstAfter(from); cleared[index] && cleared[index]!.from < to; index++) {
      const match = cleared[index]!;
      const within = { from: Math.max(match.from, from), to: Math.min(match.to, to) };
      slice(builder, siblings, { from, to: within.from });
      copyUnstyled(siblings, within);
      from = within.to;
    }
    slice(builder, siblings, { from, to });
  }

  function visit(siblings: readonly LocatedPiece[], { from, to }: Interval): void {
    for (const block of siblings) {
      if (!isTag(block.piece) || !isKeptBlock(block)) continue;
      clearBetween(siblings, { from, to: block.from });
      builder.enter(block, block.piece, () =>
        visit(block.children, { from: block.from + 1, to: block.to - 1 }),
      );
      from = block.to;
    }
    clearBetween(siblings, { from, to });
  }

  visit(tree.children, tree);
  const added = cleared.map(({ from, to }): StyledRange => ({
    kind: 'cleared',
    from,
    to,
    style: NO_MAP_TEXT,
  }));
  const shifted = builder.finish([...ranges, ...added]);
  const holes = clearedIn(shifted.ranges);
  const rest = shifted.ranges.flatMap((range) => {
    if (range.kind === 'cleared') return [];
    // An empty tag keeps its style from an embedded theme, since that style holds the image or the element.
    return range.kind === 'nested' && range.isNode && range.to - range.from === 2
      ? range
      : subtract(range, holes);
  });
  return { pieces: shifted.pieces, ranges: [...rest, ...holes] };
}
