import type { ReactNode } from 'react';
import { cascade, type Cascaded } from '../../features/selectors/cascade/cascade.js';
import { layOutParagraphs } from '../../features/selectors/cascade/paragraphs.js';
import type { WrapperProps } from '../infer/message-options.js';
import type { Resolved } from '../look-up/resolved.js';
import { type Container, type ElementPiece, isBlock, somePiece } from '../model/piece.js';
import type { FlatStyle } from '../model/style.js';
import { collectRanges } from '../../features/selectors/rules/collect-ranges.js';
import { bringsRanges, locateText } from '../../features/selectors/rules/located-text.js';
import { settleText, withNamesRead } from '../../features/selectors/rules/settle-text.js';
import { toReact } from '../render/to-react.js';
import { toText } from '../render/to-text.js';
import { mapValues } from '../support/objects.js';
import { mergeStyles, pickProperties } from '../theme/merge-styles.js';
import { linked } from '../theme/style-of.js';
import { wrap, wrapperOf } from './wrapper.js';

const needsLayout = (piece: Container | ElementPiece): boolean => isBlock(piece) || bringsRanges(piece);

/** Most messages have nothing to cascade: their pieces go to the renderer as they are. */
function needsCascade({ pieces, ranges, highlight, context: { theme } }: Resolved): boolean {
  if (ranges?.length || highlight || theme.rules.length || theme.rewrites || theme.base?.paragraph)
    return true;
  return somePiece(pieces, needsLayout);
}

/** The cascade may move the base's CSS inwards, where it would override what the wrapper's `style` has replaced. */
function underWrapper(base: FlatStyle | undefined, css: FlatStyle['css']): FlatStyle | undefined {
  if (!base || !css) return base;
  const paragraph =
    base.paragraph &&
    mapValues(base.paragraph, (value, name) => (name.startsWith('text') ? (css[name] ?? value) : value));
  return { ...base, paragraph, css: pickProperties(base.css, (name) => css[name] === undefined) };
}

function styleMessage(resolved: Resolved, wrapperCss: FlatStyle['css']): Cascaded {
  const { pieces, highlight, context } = resolved;
  if (!needsCascade(resolved)) return { nodes: pieces, base: context.theme.base };
  const text = collectRanges(locateText(resolved), highlight, context);
  const { nodes, base } = cascade(text, underWrapper(context.theme.base, wrapperCss), context);
  const hasParagraphs = base?.paragraph || text.ranges.some(({ style }) => style.paragraph);
  return { nodes: hasParagraphs ? layOutParagraphs(nodes, base?.paragraph) : nodes, base };
}

/** Takes a resolved message through its theme and the renderer. */
export function renderMessage(resolved: Resolved, props?: WrapperProps): ReactNode {
  const { pieces, context, scope } = resolved;
  const { language } = context;
  const wrapper = props && wrapperOf(props);
  let { nodes, base } = styleMessage(resolved, wrapper?.css);
  base &&= linked(base, undefined, pieces, context);
  if (language.base !== scope.language.base)
    base = mergeStyles(base, { props: { lang: language.tag, dir: language.dir } });
  return toReact(wrap(nodes, base, wrapper), context);
}

/** The plain text of a resolved message, after the styles that change it. */
export function renderText(resolved: Resolved): string {
  const { pieces, ranges, context } = resolved;
  if (!ranges?.length && !context.theme.rewrites) return toText(pieces, context);
  return toText(settleText(withNamesRead(locateText(resolved), context), context).layout.pieces, context);
}
