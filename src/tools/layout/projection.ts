import type { Box } from './box.js';

/** What transforms and zoom do to an element's own pixels on their way to the screen. */
export interface Projection {
  readonly scaleX: number;
  readonly scaleY: number;
  /** Rotated, skewed or mirrored: the browser then gives only an upright box around it. */
  readonly isTilted: boolean;
  readonly facesAway: boolean;
}

export const UPRIGHT: Projection = { scaleX: 1, scaleY: 1, isTilted: false, facesAway: false };

export function project(outer: Projection, style: CSSStyleDeclaration): Projection {
  const { transform, rotate, scale } = style;
  const zoom = Number(style.zoom) || 1;
  if (transform === 'none' && rotate === 'none' && scale === 'none' && zoom === 1) return outer;
  const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
  const { a, b, c, d, m33 } = new DOMMatrix(transform).scale(x * zoom, y * zoom);
  return {
    scaleX: outer.scaleX * Math.hypot(a, b),
    scaleY: outer.scaleY * Math.hypot(c, d),
    isTilted:
      outer.isTilted || !['none', '0deg'].includes(rotate) || a < 0 || d < 0 || Math.hypot(b, c) > 1e-3,
    facesAway: outer.facesAway !== m33 < 0,
  };
}

/** What is left of a box inside the element's border, or inside its padding. */
export function inside(
  box: Box,
  edge: 'border' | 'padding',
  style: CSSStyleDeclaration,
  { scaleX, scaleY, isTilted }: Projection,
): Box {
  if (isTilted) return box;
  const widthOf = (side: string): number =>
    parseFloat(style.getPropertyValue(edge === 'border' ? `border-${side}-width` : `padding-${side}`));
  return {
    left: box.left + widthOf('left') * scaleX,
    top: box.top + widthOf('top') * scaleY,
    right: box.right - widthOf('right') * scaleX,
    bottom: box.bottom - widthOf('bottom') * scaleY,
  };
}
