import { isOutOfFlow } from './position.js';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;

/** The alpha of a computed colour, which is `rgba(r, g, b, a)` or has its alpha after a slash. */
function alphaOf(color: string): number {
  const [, alpha = 1] = /(?:^rgba\(.*,|\/)([^,]+)\)$/.exec(color) ?? [];
  return Number(alpha);
}

/** A background that is clipped to the text is the text's colour. */
const fillsText = (style: CSSStyleDeclaration): boolean => style.backgroundClip === 'text';

export const hasBackground = (style: CSSStyleDeclaration): boolean =>
  !fillsText(style) && (style.backgroundImage !== 'none' || alphaOf(style.backgroundColor) > 0);

const hasBorder = (style: CSSStyleDeclaration): boolean =>
  SIDES.some((side) => parseFloat(style[`border${side}Width`]) && alphaOf(style[`border${side}Color`]));

/** Whether a reader can tell where a box ends, against the colour behind it. */
export const showsEdge = (style: CSSStyleDeclaration, behind: string): boolean =>
  hasBorder(style) ||
  (hasBackground(style) &&
    (style.backgroundColor !== behind || style.backgroundImage !== 'none' || style.boxShadow !== 'none'));

/** Fainter text is a watermark, or is not drawn at all. */
const FAINTEST = 0.2;

/** Whether text in this style can be read, under the opacity of all that is around it. */
export const isLegible = (style: CSSStyleDeclaration, opacity: number): boolean =>
  style.visibility === 'visible' &&
  opacity * (fillsText(style) ? 1 : alphaOf(style.webkitTextFillColor)) >= FAINTEST;

const PICTURES = new Set(['img', 'video', 'canvas', 'svg', 'iframe']);

/** Whether a reader cannot read what lies under an element, as one can under a tint. */
export const isOpaque = (element: Element, style: CSSStyleDeclaration, opacity: number): boolean =>
  opacity *
    (PICTURES.has(element.localName) || style.backgroundImage !== 'none'
      ? 1
      : alphaOf(style.backgroundColor)) >=
  0.75;

function hasPane(element: Element, pseudo: string): boolean {
  const style = getComputedStyle(element, pseudo);
  return style.content !== 'none' && isOutOfFlow(style) && hasBackground(style);
}

/** Whether an element hides what is under it: as a picture, by its background, or by a pseudo-element's. */
export const paintsItsBox = (element: Element, style: CSSStyleDeclaration): boolean =>
  style.visibility === 'visible' &&
  (PICTURES.has(element.localName) ||
    hasBackground(style) ||
    (style.position !== 'static' && (hasPane(element, '::before') || hasPane(element, '::after'))));
