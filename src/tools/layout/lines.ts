import { type Box, inset } from './box.js';
import type { Depth } from './paint-order.js';
import type { Surroundings } from './surroundings.js';

/** The part of a text node that lies on one line. */
export interface Line {
  readonly node: Text;
  /** The box around the bodies of the letters, without accents and descenders. */
  readonly box: Box;
  readonly depth: Depth;
  readonly surroundings: Surroundings;
}

/** The height of a capital, in ems. Accents and descenders may leave a tight line, and are not counted. */
const BODY = 0.7;

/** The browser's box is as high as the font's tallest glyph could be. The letters' bodies are at its middle. */
function bodyOf(rect: DOMRect, { style, projection }: Surroundings): Box {
  const em = parseFloat(style.fontSize) * projection.scaleY;
  const around = (size: number, body: number): number => Math.max(size - body, 0) / 2;
  const [x, y] = [around(rect.width, BODY * em), around(rect.height, BODY * em)];
  if (projection.isTilted) return inset(rect, Math.min(x, em / 2), Math.min(y, em / 2));
  if (style.writingMode !== 'horizontal-tb') return inset(rect, x, 0);
  // The space after the last letter is blank.
  const spacing = Math.max(parseFloat(style.letterSpacing) || 0, 0) * projection.scaleX;
  return inset(rect, Math.min(spacing, x), y);
}

/** Spaces that are kept hang from the end of a wrapped line, in a box of their own, and show nothing. */
function withoutHangingSpaces(rects: DOMRect[], { whiteSpace, direction }: CSSStyleDeclaration): DOMRect[] {
  if (whiteSpace !== 'pre-wrap') return rects;
  const onward = direction === 'rtl' ? -1 : 1;
  return rects.filter(({ top }, at) => rects[at + onward]?.top === top || rects[at - onward]?.top !== top);
}

/** Measures a text node. The caller lends `range`, since every live `Range` slows a page down. */
export function linesOf(node: Text, surroundings: Surroundings, depth: Depth, range: Range): Line[] {
  const { data } = node;
  range.setStart(node, data.length - data.trimStart().length);
  range.setEnd(node, data.trimEnd().length);
  const rects = [...range.getClientRects()].filter(({ width, height }) => width && height);
  return withoutHangingSpaces(rects, surroundings.style).map((rect) => ({
    node,
    box: bodyOf(rect, surroundings),
    depth,
    surroundings,
  }));
}
