import { isBlock, isReading, isRuby, isTag } from '../../../core/model/piece.js';
import type { Styled } from '../../../core/model/styled-node.js';
import { makesElement } from '../../../core/theme/merge-styles.js';
import { isLink } from '../../../core/theme/style-of.js';
import { shapesBox } from '../cascade/properties.js';
import type { Frame } from './element-plan.js';

/** Where two frames cross, the one that is less firm is cut. */
export const Firmness = {
  highlight: 0,
  span: 1,
  tag: 2,
  pill: 3,
  rangeElement: 4,
  tagElement: 5,
  block: 6,
} as const;

/** Whether it is a link, a quotation, a ruby, or an element that a style asked for. */
export function isOneElement(shown: Pick<Styled, 'piece' | 'style'>): boolean {
  const { piece, style } = shown;
  return (
    makesElement(style) ||
    isLink(shown) ||
    isRuby(piece) ||
    isReading(piece) ||
    (isTag(piece) && piece.name === 'q')
  );
}

export function firmnessOf(frame: Frame, isIsolated: boolean): number {
  const { kind, piece, style, layer } = frame;
  if (kind === 'highlight') return Firmness.highlight;
  if (isBlock(piece)) return Firmness.block;
  if (isIsolated || isOneElement(frame))
    return kind === 'range' || layer.isSplit ? Firmness.rangeElement : Firmness.tagElement;
  if (style?.className || style?.props) return Firmness.pill;
  for (const name in style?.css) if (shapesBox(name)) return Firmness.pill;
  return kind === 'range' ? Firmness.span : Firmness.tag;
}
