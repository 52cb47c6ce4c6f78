import type { StyledRange, StyledText } from '../../../core/model/piece.js';
import type { Context } from '../../../core/seams.js';
import { changesText, formatsValues } from '../../../core/theme/merge-styles.js';
import { mapText } from '../edit/map-text.js';
import { applyFormats, awaitsFormat } from '../edit/reformat.js';
import type { IndexedText } from '../select/styled-ranges.js';
import { indexTree } from '../select/tree-index.js';
import { applyRules } from './apply-rules.js';

const mayChangeText = (ranges: readonly StyledRange[], { theme }: Context): boolean =>
  theme.rewrites || ranges.some(({ kind, style }) => kind !== 'mapped' && changesText(style));

/**
 * Applies the styles that change the text: `format` and `parts`, then `mapText`. Each is an edit that shifts the ranges.
 * This runs first, so that all other rules and the highlight match what the reader sees.
 */
export function settleText(given: IndexedText, context: Context): IndexedText {
  if (!mayChangeText(given.ranges, context)) return given;
  let text = applyRules(given, context, formatsValues);
  if (text.ranges.some(awaitsFormat)) text = afterEdit(text, applyFormats(text, context));
  text = applyRules(text, context, (style) => !!style.mapText);
  return afterEdit(text, mapText(text, context));
}

const afterEdit = ({ tree, selectedTags }: IndexedText, { pieces, ranges }: StyledText): IndexedText => ({
  tree: pieces === tree.pieces ? tree : indexTree(pieces),
  ranges,
  selectedTags,
});
