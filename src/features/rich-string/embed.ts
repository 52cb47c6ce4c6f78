import { type Container, isTag, type StyledRange } from '../../core/model/piece.js';
import type { FlatStyle } from '../../core/model/style.js';
import type { Context } from '../../core/seams.js';
import { EMPTY_THEME, stackTheme } from '../../core/theme/compile-theme.js';
import { styleOf, themedImage, withThemeLink } from '../../core/theme/style-of.js';
import { mergeStyles } from '../../core/theme/merge-styles.js';
import type { Insertion } from '../selectors/edit/builder.js';
import { applyRules, keepsText } from '../selectors/rules/apply-rules.js';
import { subtract } from '../selectors/select/intervals.js';
import { clearedIn, type IndexedText } from '../selectors/select/styled-ranges.js';
import type { Origin } from './origin.js';

/** Ranges that apply a base style to all of a text but its cleared parts. */
export function baseRanges({ tree, ranges }: IndexedText, style: FlatStyle | undefined): StyledRange[] {
  const cleared = clearedIn(ranges);
  return style ? subtract<StyledRange>({ kind: 'nested', from: 0, to: tree.to, style }, cleared) : [];
}

function themeStyleOf(piece: Container, context: Context): FlatStyle | undefined {
  const style = styleOf(piece, context);
  if (!isTag(piece)) return style;
  const image = piece.name === 'img' ? themedImage(piece, context) : undefined;
  return withThemeLink(piece, mergeStyles(image, style), context);
}

/** Makes a `RichString` ready to insert into another text. That text has other themes, so this one's become ranges. */
export function embed(text: IndexedText, origin: Origin): Insertion {
  const { tree } = text;
  const theme = origin.themes.reduce(stackTheme, EMPTY_THEME);
  const context = { ...origin.context, theme };
  const ruled = applyRules(text, context, keepsText);
  const containerRanges = tree.containers.flatMap(({ piece, from, to }): StyledRange[] => {
    const style = themeStyleOf(piece, context);
    // An argument always gets a range, to remember the options that format it.
    if (piece.type === 'argument')
      return [{ kind: 'nested', from, to, isNode: true, style: style ?? {}, origin }];
    // An empty style stops the other text from reporting a selected tag as unknown.
    const isSelected = isTag(piece) && ruled.selectedTags?.has(piece.name);
    return style || isSelected ? [{ kind: 'nested', from, to, isNode: true, style: style ?? {} }] : [];
  });
  // Drop `rule`, so that the other text still runs the same rule. Its theme resolves only the style names unknown here.
  const ranges = [
    ...baseRanges(text, theme.base),
    ...containerRanges,
    ...ruled.ranges.map((range) => ({
      ...range,
      rule: undefined,
      named: range.style.fault ? range.named : undefined,
    })),
  ];
  return { pieces: tree.pieces, ranges, size: tree.to };
}
