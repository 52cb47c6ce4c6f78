import type { FlatStyle } from '../../core/model/style.js';
import type { Cascaded } from '../../core/model/styled-node.js';
import type { StyledRange } from '../../core/model/piece.js';
import type { Feature, Resolved } from '../../core/seams.js';
import { mapValues } from '../../core/support/objects.js';
import { namesIn } from '../../core/theme/compile-theme.js';
import { flattenTextStyle } from '../../core/theme/flatten-style.js';
import { makesLink, withAddress } from '../../core/theme/links.js';
import { pickProperties } from '../../core/theme/merge-styles.js';
import { nestsLinks } from '../../core/theme/nested-links.js';
import { cascade } from './cascade/cascade.js';
import { nest } from './nest/nest.js';
import { layOutParagraphs } from './nest/paragraphs.js';
import { applyRules, keepsText } from './rules/apply-rules.js';
import { findHighlights } from './rules/highlights.js';
import { settleText } from './rules/settle-text.js';
import { type IndexedText, indexText } from './select/styled-ranges.js';

/** Indexes a message, and gives it its final text. */
function settleMessage(message: Resolved): IndexedText {
  const { context } = message;
  const { tree, ranges, selectedTags } = indexText(message);
  // A `.style()` that names a style in `tags` follows the theme where the `RichString` is rendered.
  const withThemeNames = (range: StyledRange): StyledRange =>
    range.named ? { ...range, style: flattenTextStyle(range.named, namesIn(context.theme.stack)) } : range;
  return settleText({ tree, ranges: ranges.map(withThemeNames), selectedTags }, context);
}

/** A message's final text, and every range that styles it, from the lowest priority to the highest. */
function collectRanges(message: Resolved): IndexedText {
  const { highlight, context } = message;
  const settled = settleMessage(message);
  const highlights = highlight ? findHighlights(settled.tree, highlight, context) : [];
  const { tree, ranges, selectedTags } = applyRules(settled, context, keepsText, highlights);
  // A highlight acts as a tag, so it comes before the rules, which can select it.
  const marks = highlights.map(({ from, to }): StyledRange => ({ kind: 'highlight', from, to, style: {} }));
  return { tree, ranges: [...marks, ...ranges.filter(({ kind }) => kind !== 'mapped')], selectedTags };
}

/** Makes the base yield to the wrapper's `style`. `nest` may move the base's CSS inwards, where it would win. */
function underWrapper(base: FlatStyle | undefined, css: FlatStyle['css']): FlatStyle | undefined {
  if (!base || !css) return base;
  const paragraph =
    base.paragraph &&
    mapValues(base.paragraph, (value, name) => (name.startsWith('text') ? (css[name] ?? value) : value));
  return { ...base, paragraph, css: pickProperties(base.css, (name) => css[name] === undefined) };
}

function styleMessage(message: Resolved, wrapperCss: FlatStyle['css']): Cascaded {
  const { context } = message;
  const text = collectRanges(message);
  const { tree, ranges, selectedTags } = text;
  let base = underWrapper(context.theme.base, wrapperCss);
  base &&= withAddress(base, tree.text, context.report);
  const paragraph = base?.paragraph;

  // Most messages match no rule and no search. Without blocks or nested links, the renderer can style them alone.
  const needsCascade =
    ranges.length || paragraph || tree.blockEdges.length || nestsLinks(tree.pieces, context, makesLink(base));
  if (!needsCascade) return { nodes: tree.pieces, base, selectedTags };

  const nested = nest(cascade(text, base, context), context);
  let { nodes } = nested;
  if (paragraph || ranges.some(({ style }) => style.paragraph))
    nodes = layOutParagraphs(nodes, paragraph, context.options.lineBreaks !== false);
  return { nodes, base: nested.base, selectedTags };
}

/** The feature for `rules`, `highlight`, `mapText` and paragraph properties. */
export const selectors: Feature = {
  selectors: { style: styleMessage, settle: (message) => settleMessage(message).tree.pieces },
};
