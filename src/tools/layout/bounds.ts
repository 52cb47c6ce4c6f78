import { type Box, columnOf, EVERYWHERE, intersect, isVisible, NOWHERE, rowOf } from './box.js';
import { inside, type Projection } from './projection.js';

/** The room that the boxes around some text leave it. */
export interface Bounds {
  /** What can be seen, now or by scrolling. */
  readonly reach: Box;
  /** What can be seen without scrolling anything but the page. */
  readonly view: Box;
  /** The nearest element that scrolls. */
  readonly scroller?: Element;
  /** The nearest box with a border or a background. */
  readonly frame: Box;
  /** The text is positioned or transformed within that frame, so it may lie beside the frame on purpose. */
  readonly isMoved: boolean;
  /** The page's width. */
  readonly page: Box;
}

const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

/** The element whose `overflow` the browser gives to the viewport. */
export const viewportOwner = ({ documentElement, body }: Document): Element =>
  getComputedStyle(documentElement).overflow === 'visible' ? body : documentElement;

/** The bounds of the page's flow, and those of elements with `position: fixed`. */
export function pageBounds(document: Document): { flow: Bounds; fixed: Bounds } {
  const { scrollX, scrollY, innerHeight } = document.defaultView!;
  const viewport = { left: 0, top: 0, right: document.documentElement.clientWidth, bottom: innerHeight };
  const page = columnOf({ ...viewport, left: -scrollX, right: viewport.right - scrollX });
  const hidesSides = /hidden|clip/.test(getComputedStyle(viewportOwner(document)).overflowX);
  // Downwards the page is always in reach: it is locked only for as long as a dialog is open.
  const reach = { ...(hidesSides ? page : EVERYWHERE), top: -scrollY };
  const flow = { reach, view: reach, frame: EVERYWHERE, isMoved: false, page };
  return { flow, fixed: { ...flow, reach: rowOf(viewport), view: viewport, page: columnOf(viewport) } };
}

/** What scrolling sideways can bring into a box. Content before the box's inline start cannot be scrolled to. */
function scrolledWidth(element: Element, style: CSSStyleDeclaration, box: Box, projection: Projection): Box {
  if (projection.isTilted || style.writingMode !== 'horizontal-tb') return EVERYWHERE;
  const isReversed = style.display.endsWith('flex') && style.flexDirection === 'row-reverse';
  const scrolled = element.scrollLeft * projection.scaleX;
  return (style.direction === 'rtl') === isReversed
    ? { ...EVERYWHERE, left: box.left - scrolled }
    : { ...EVERYWHERE, right: box.right - scrolled };
}

/** The bounds inside an element that may hide or scroll what does not fit in it. */
export function clip(
  outer: Bounds,
  element: Element,
  style: CSSStyleDeclaration,
  projection: Projection,
): Bounds {
  const { overflowX, overflowY } = style;
  const isContained = /paint|strict|content/.test(style.contain);
  const clipsX = isContained || overflowX !== 'visible';
  const clipsY = isContained || overflowY !== 'visible';
  if (!clipsX && !clipsY) return outer;

  const box = inside(element.getBoundingClientRect(), 'border', style, projection);
  const opening = intersect(clipsX ? columnOf(box) : EVERYWHERE, clipsY ? rowOf(box) : EVERYWHERE);
  const reach = intersect(outer.reach, opening);
  if (!isVisible(reach)) return { ...outer, reach: NOWHERE, view: NOWHERE };
  let bounds = { ...outer, reach, view: intersect(outer.view, opening) };

  // Along an axis that scrolls, the boxes outside no longer bound the text.
  if (scrolls(overflowX) && element.scrollWidth > element.clientWidth) {
    const width = scrolledWidth(element, style, box, projection);
    const sideways = { reach: intersect(rowOf(reach), width), frame: rowOf(bounds.frame), page: EVERYWHERE };
    bounds = { ...bounds, ...sideways, scroller: element };
  }
  if (scrolls(overflowY) && element.scrollHeight > element.clientHeight) {
    bounds = { ...bounds, reach: columnOf(bounds.reach), frame: columnOf(bounds.frame), scroller: element };
  }
  return bounds;
}
