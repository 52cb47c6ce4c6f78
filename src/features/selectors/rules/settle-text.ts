import type { StyledText } from '../../../core/model/piece.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import { namesIn } from '../../../core/theme/compile-theme.js';
import { flattenTextStyle } from '../../../core/theme/flatten-style.js';
import { changesText, formatsValues } from '../../../core/theme/merge-styles.js';
import { mapText } from '../edit/map-text.js';
import { applyFormats, awaitsFormat } from '../edit/reformat.js';
import type { IndexedText } from '../select/located-text.js';
import { indexTree } from '../select/tree-index.js';
import { applyRules } from './apply-rules.js';

/** Reads the styles that name another afresh, in the theme where the text is rendered. */
export function resolveStyleNames(text: IndexedText, { theme }: Context): IndexedText {
  if (!text.ranges.some(({ named }) => named)) return text;
  const read = (range: StyledRange): StyledRange =>
    range.named ? { ...range, style: flattenTextStyle(range.named, namesIn(theme.stack)) } : range;
  return { ...text, ranges: text.ranges.map(read) };
}

const mayChangeText = (ranges: readonly StyledRange[], { theme }: Context): boolean =>
  theme.rewrites || ranges.some(({ kind, style }) => kind !== 'mapped' && changesText(style));

/**
 * Applies the styles that change the text: formats, and then `mapText`. Each is an edit that shifts the ranges.
 * They go first, so that all other rules, and the highlight, match what the reader sees.
 */
export function settleText(text: IndexedText, context: Context): IndexedText {
  if (!mayChangeText(text.ranges, context)) return text;
  let { tree } = text;
  let ranges = applyRules(tree, text.ranges, context, { isDue: formatsValues });
  function adopt(edited: StyledText): void {
    if (edited.pieces !== tree.pieces) tree = indexTree(edited.pieces);
    ranges = edited.ranges;
  }

  if (ranges.some(awaitsFormat)) adopt(applyFormats(tree, ranges, context));
  adopt(mapText(tree, applyRules(tree, ranges, context, { isDue: (style) => !!style.mapText }), context));
  return { tree, ranges };
}
