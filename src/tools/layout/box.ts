/** A rectangle in the viewport's coordinates. A side may be infinitely far. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
export const NOWHERE: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

/** Rounding, and the blank at the side of a glyph, come to less than this many pixels. */
export const SLACK = 1.5;

export const intersect = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const hull = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});

export const inset = ({ left, top, right, bottom }: Box, x: number, y: number): Box => ({
  left: left + x,
  top: top + y,
  right: right - x,
  bottom: bottom - y,
});

/** The box's width, at every height. */
export const columnOf = ({ left, right }: Box): Box => ({ ...EVERYWHERE, left, right });

/** The box's height, at every width. */
export const rowOf = ({ top, bottom }: Box): Box => ({ ...EVERYWHERE, top, bottom });

export const areaOf = ({ left, top, right, bottom }: Box): number =>
  Math.max(right - left, 0) * Math.max(bottom - top, 0);

/** Whether a box is more than a sliver. */
export const isVisible = ({ left, top, right, bottom }: Box): boolean =>
  right - left > SLACK && bottom - top > SLACK;

export const sticksOut = (inner: Box, outer: Box, slack = SLACK): boolean =>
  outer.left - inner.left > slack ||
  outer.top - inner.top > slack ||
  inner.right - outer.right > slack ||
  inner.bottom - outer.bottom > slack;
