import {
  type ArgumentPiece,
  givenValueOf,
  isContainer,
  type Piece,
  type StyledRange,
  type StyledText,
} from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { formatValue } from '../../../core/resolve/format-value.js';
import type { Context } from '../../../core/seams.js';
import { own } from '../../../core/support/objects.js';
import { formatsValues } from '../../../core/theme/merge-styles.js';
import { covers, itemAt, topmost } from '../select/intervals.js';
import { type IndexedText, indexText } from '../select/styled-ranges.js';
import type { LocatedPiece, TreeIndex } from '../select/tree-index.js';
import { Builder, type Insertion } from './builder.js';

/** Makes pieces ready to insert. `parts` become the latest ranges, so they win over all of the argument's styles. */
export function toInsertion(pieces: readonly Piece[], parts?: FlatStyle['parts']): Insertion {
  const { tree, ranges: embedded } = indexText({ pieces });
  const ranges = [...embedded];
  for (const { piece, from, to } of tree.containers) {
    const style = piece.type === 'part' && own(parts, piece.name);
    if (style) ranges.push({ kind: 'override', from, to, style, isNode: true });
  }
  return { pieces, ranges, size: tree.to };
}

/** Replaces the text of each argument for which `format` returns an insertion. An edited argument keeps its text. */
export function reformat(
  tree: TreeIndex,
  ranges: readonly StyledRange[],
  format: (argument: ArgumentPiece, located: LocatedPiece) => Insertion | undefined,
): StyledText {
  const builder = new Builder();
  function visit(located: LocatedPiece): void {
    const { piece, from, to, children } = located;
    if (!isContainer(piece)) return builder.copy(located);
    const text = piece.type === 'argument' && !piece.fixed && format(piece, located);
    builder.enter(located, piece, () => {
      if (text) builder.insert(text, from + 1, { from: from + 1, to: to - 1 });
      else children.forEach(visit);
    });
  }
  tree.children.forEach(visit);
  return builder.finish(ranges);
}

export const awaitsFormat = (range: StyledRange): boolean => !range.isFormatted && formatsValues(range.style);

/** Applies the `format` and `parts` of ranges to the arguments that they cover. */
export function applyFormats({ tree, ranges }: IndexedText, context: Context): StyledText {
  const formats = topmost(ranges.filter(({ style }) => style.format));
  const parts = topmost(ranges.filter(({ style }) => style.parts));
  const done = ranges.map((range) => (awaitsFormat(range) ? { ...range, isFormatted: true } : range));

  return reformat(tree, done, (argument, { from, to }) => {
    const { name, format } = argument;
    const winners = [formats, parts].map((candidates) => {
      const range = itemAt(candidates, from + 1);
      return range && covers(range, { from: from + 1, to: to - 1 }) ? range : undefined;
    });
    if (!winners.some((range) => range && awaitsFormat(range))) return undefined;
    const themed = context.theme.arg(name);
    const style = {
      format: winners[0]?.style.format ?? themed?.format,
      parts: winners[1]?.style.parts ?? themed?.parts,
    };
    return toInsertion(
      formatValue(name, givenValueOf(argument), format, style, context),
      winners[1]?.style.parts,
    );
  });
}
