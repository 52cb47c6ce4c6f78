import { type Container, isTag } from '../../core/model/piece.js';
import type { FlatStyle } from '../../core/model/style.js';
import type { StyledRange } from '../../core/model/styled-range.js';
import type { Context } from '../../core/seams.js';
import { EMPTY_THEME, stackTheme } from '../../core/theme/compile-theme.js';
import { themedImage } from '../../core/theme/images.js';
import { changesText, mergeStyles } from '../../core/theme/merge-styles.js';
import { styleOf, withThemeLink } from '../../core/theme/style-of.js';
import type { Insertion } from '../selectors/edit/builder.js';
import { applyRules } from '../selectors/rules/apply-rules.js';
import { subtract } from '../selectors/select/intervals.js';
import type { IndexedText } from '../selectors/select/located-text.js';
import { clearedIn } from '../selectors/select/styled-ranges.js';
import type { Origin } from './origin.js';

/** Ranges that give a text a base style, where it has not been cleared. */
export function baseRanges({ tree, ranges }: IndexedText, style: FlatStyle | undefined): StyledRange[] {
  const cleared = clearedIn(ranges);
  return style ? subtract<StyledRange>({ kind: 'nested', from: 0, to: tree.to, style }, cleared) : [];
}

function ownStyle(piece: Container, context: Context): FlatStyle | undefined {
  const style = styleOf(piece, context);
  if (!isTag(piece)) return style;
  const image = piece.name === 'img' ? themedImage(piece, context) : undefined;
  // A tag that was selected is meant, even with no style.
  return (
    withThemeLink(piece, mergeStyles(image, style), context) ??
    (context.selectedTags?.has(piece.name) ? {} : undefined)
  );
}

/** A `RichString` as content for another text. Its own themes do not hold there, so they go with it as ranges. */
export function embed(text: IndexedText, origin: Origin, selectedTags: ReadonlySet<string>): Insertion {
  const { tree } = text;
  const theme = origin.themes.reduce(stackTheme, EMPTY_THEME);
  const context = { ...origin.context, theme, selectedTags: new Set(selectedTags) };
  const ruled = applyRules(tree, text.ranges, context, { isDue: (style) => !changesText(style) });
  const nodes = tree.containers.flatMap(({ piece, from, to }): StyledRange[] => {
    const style = ownStyle(piece, context);
    if (piece.type === 'argument')
      return [{ kind: 'nested', from, to, isNode: true, style: style ?? {}, origin }];
    return style ? [{ kind: 'nested', from, to, isNode: true, style }] : [];
  });
  // The other text may have the same rules, and must still run them. It has a say only in the names that were unknown here.
  const ranges = [
    ...baseRanges(text, theme.base),
    ...nodes,
    ...ruled.map((range) => ({
      ...range,
      rule: undefined,
      named: range.style.fault ? range.named : undefined,
    })),
  ];
  return { pieces: tree.pieces, ranges, size: tree.to };
}
