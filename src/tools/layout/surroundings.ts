import { type Bounds, clip, pageBounds, viewportOwner } from './bounds.js';
import { isVisible } from './box.js';
import { BOTTOM, stack, type Stacking, topLayer } from './paint-order.js';
import { hasBackground, showsEdge } from './paint.js';
import { holdsFixed, isInline, isInTopLayer, isMoved } from './position.js';
import { project, type Projection, UPRIGHT } from './projection.js';

/** What an element and its ancestors mean for the text inside it. */
export interface Surroundings {
  readonly element: Element;
  readonly style: CSSStyleDeclaration;
  /** The bounds of the element's content, and of positioned descendants, which may escape those. */
  readonly bounds: Readonly<Record<'flow' | 'absolute' | 'fixed', Bounds>>;
  readonly projection: Projection;
  readonly stacking: Stacking;
  readonly opacity: number;
  /** The colour behind the element's content. */
  readonly backdrop: string;
  /** The nearest dialog, or other element that floats over the page as that scrolls. */
  readonly overlay?: Element;
}

/** What lies around the root element. */
export function pageSurroundings(document: Document): Surroundings {
  const { flow, fixed } = pageBounds(document);
  return {
    element: document.documentElement,
    style: getComputedStyle(document.documentElement),
    bounds: { flow, absolute: flow, fixed },
    projection: UPRIGHT,
    stacking: BOTTOM,
    opacity: 1,
    backdrop: 'rgb(255, 255, 255)',
  };
}

/** A table's rows are no bounds, since a cell may span several. */
const boundsItsContent = (style: CSSStyleDeclaration): boolean =>
  !isInline(style) && !/^table-(row|header|footer)/.test(style.display);

function boundsIn(
  element: Element,
  style: CSSStyleDeclaration,
  outer: Surroundings,
  projection: Projection,
): Surroundings['bounds'] {
  const { position } = style;
  const { ownerDocument } = element;
  let flow = outer.bounds[position === 'absolute' || position === 'fixed' ? position : 'flow'];
  if (isMoved(style)) flow = { ...flow, isMoved: true };
  if (element === ownerDocument.body || element === ownerDocument.documentElement) {
    // Their background fills the whole page.
    if (element !== viewportOwner(ownerDocument) && style.overflowY !== 'hidden')
      flow = clip(flow, element, style, projection);
  } else if (boundsItsContent(style)) {
    const frame = showsEdge(style, outer.backdrop) && element.getBoundingClientRect();
    if (frame && isVisible(frame)) flow = { ...flow, frame, isMoved: false };
    flow = clip(flow, element, style, projection);
  }
  if (holdsFixed(style)) return { flow, absolute: flow, fixed: flow };
  return { ...outer.bounds, flow, absolute: position === 'static' ? outer.bounds.absolute : flow };
}

const isOverlay = (element: Element, { position }: CSSStyleDeclaration): boolean =>
  position === 'fixed' || position === 'sticky' || element.matches('dialog, [role$=dialog]');

/** The surroundings of the text inside an element. `order` is a number that grows through the document. */
export function enter(element: Element, parent: Surroundings, order: number): Surroundings {
  const style = getComputedStyle(element);
  const isOnTop = isInTopLayer(element, style);
  const outer = isOnTop ? pageSurroundings(element.ownerDocument) : parent;
  const projection = project(outer.projection, style);
  const isTurnedOver = projection.facesAway && style.backfaceVisibility === 'hidden';
  return {
    element,
    style,
    bounds: boundsIn(element, style, outer, projection),
    projection,
    stacking: isOnTop ? topLayer(order) : stack(outer.stacking, style, outer.style.display, order),
    opacity: isTurnedOver ? 0 : outer.opacity * Number(style.opacity),
    backdrop: hasBackground(style) ? style.backgroundColor : outer.backdrop,
    overlay: isOnTop || isOverlay(element, style) ? element : outer.overlay,
  };
}
