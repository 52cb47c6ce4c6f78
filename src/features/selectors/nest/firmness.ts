import { isTag } from '../../../core/model/piece.js';
import { makesElement } from '../../../core/theme/merge-styles.js';
import { isBlockLayer, isLink, type Layer } from '../cascade/layer.js';
import { shapesBox } from '../cascade/properties.js';

/** Where two layers cross, the one that is less firm is cut. */
export const Firmness = {
  highlight: 0,
  span: 1,
  tag: 2,
  pill: 3,
  rangeElement: 4,
  tagElement: 5,
  block: 6,
} as const;

/** Whether it is a link, a quotation, or an element that a style asked for. */
export function isOneElement(layer: Pick<Layer, 'piece' | 'style'>): boolean {
  return makesElement(layer.style) || isLink(layer) || (isTag(layer.piece) && layer.piece.name === 'q');
}

export function firmnessOf(layer: Layer, isIsolated: boolean): number {
  const { kind, style } = layer;
  if (kind === 'highlight') return Firmness.highlight;
  if (isBlockLayer(layer)) return Firmness.block;
  if (isIsolated || isOneElement(layer))
    return kind === 'range' || layer.isSplit ? Firmness.rangeElement : Firmness.tagElement;
  if (style?.className || style?.props) return Firmness.pill;
  for (const name in style?.css) if (shapesBox(name)) return Firmness.pill;
  return kind === 'range' ? Firmness.span : Firmness.tag;
}
