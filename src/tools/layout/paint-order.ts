import { holdsFixed } from './position.js';

/** Where something comes in the painting of the page. Depths compare as words do in a dictionary. */
export type Depth = readonly number[];

/** CSS's painting order, as far as it decides which background hides which text. */
export interface Stacking {
  /** The depth of the element's background. */
  readonly depth: Depth;
  /** The depth of the stacking context in which the `z-index` of the element's descendants counts. */
  readonly context: Depth;
}

export const BOTTOM: Stacking = { depth: [], context: [] };

/** Text is painted over a negative `z-index`, and under all else that is positioned. */
const IN_FLOW = -0.5;

/** `order` is a number that grows through the document. */
export const textDepth = ({ depth }: Stacking, order: number): Depth => [...depth, IN_FLOW, order];

export const topLayer = (order: number): Stacking => ({
  depth: [Infinity, order],
  context: [Infinity, order],
});

/** Gives `outer` itself for a plain block, whose background lies under all the text around it. */
export function stack(
  outer: Stacking,
  style: CSSStyleDeclaration,
  parentDisplay: string,
  order: number,
): Stacking {
  const { position, zIndex } = style;
  const isItem = /flex|grid/.test(parentDisplay);
  const hasLevel = zIndex !== 'auto' && (position !== 'static' || isItem);
  const isContext =
    hasLevel ||
    position === 'fixed' ||
    position === 'sticky' ||
    style.opacity !== '1' ||
    style.isolation === 'isolate' ||
    holdsFixed(style);
  if (isContext || position !== 'static') {
    const depth = [...outer.context, hasLevel ? Number(zIndex) : 0, order];
    return { depth, context: isContext ? depth : outer.context };
  }
  return isItem || style.display.startsWith('inline-') ? { ...outer, depth: textDepth(outer, order) } : outer;
}

/** Positive if `a` is painted over `b`. */
export function compareDepths(a: Depth, b: Depth): number {
  const index = a.findIndex((step, at) => step !== b[at]);
  return index < 0 || index >= b.length ? a.length - b.length : a[index]! - b[index]!;
}
