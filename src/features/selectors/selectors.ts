import type { FlatStyle } from '../../core/model/style.js';
import type { Feature, Selectors } from '../../core/seams.js';
import { mapValues } from '../../core/support/objects.js';
import { pickProperties } from '../../core/theme/merge-styles.js';
import { cascade } from './cascade/cascade.js';
import { nest } from './nest/nest.js';
import { layOutParagraphs } from './nest/paragraphs.js';
import { collectRanges } from './rules/collect-ranges.js';
import { resolveStyleNames, settleText } from './rules/settle-text.js';
import { indexText } from './select/located-text.js';

/** The cascade may move the base's CSS inwards, where it would override what the wrapper's `style` has replaced. */
function underWrapper(base: FlatStyle | undefined, css: FlatStyle['css']): FlatStyle | undefined {
  if (!base || !css) return base;
  const paragraph =
    base.paragraph &&
    mapValues(base.paragraph, (value, name) => (name.startsWith('text') ? (css[name] ?? value) : value));
  return { ...base, paragraph, css: pickProperties(base.css, (name) => css[name] === undefined) };
}

const style: Selectors['style'] = (message, wrapperCss) => {
  const { highlight, context } = message;
  const text = collectRanges(indexText(message), highlight, context);
  const baseStyle = underWrapper(context.theme.base, wrapperCss);
  const nested = nest(cascade(text, baseStyle, context), context);
  if (!baseStyle?.paragraph && !text.ranges.some((range) => range.style.paragraph)) return nested;
  const nodes = layOutParagraphs(nested.nodes, baseStyle?.paragraph, context.options.lineBreaks !== false);
  return { ...nested, nodes };
};

const settle: Selectors['settle'] = (message) =>
  settleText(resolveStyleNames(indexText(message), message.context), message.context).tree.pieces;

/** The feature for `rules`, `highlight`, `mapText` and paragraph properties. */
export const selectors: Feature = { selectors: { style, settle } };
