/** The element that another is drawn in, across shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The nodes that are drawn in an element, across shadow roots. An SVG is a picture. */
export function childrenOf(element: Element, style: CSSStyleDeclaration): Node[] {
  if (element.localName === 'svg' || style.contentVisibility === 'hidden') return [];
  if (element.matches('details:not([open])')) return [...element.children];
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** An element with `clip` or `clip-path` counts as not drawn, since those mostly keep text for screen readers alone. */
export function isDrawn(element: Element): boolean {
  const style = getComputedStyle(element);
  if (style.display === 'contents') return true;
  return (
    element.checkVisibility({ contentVisibilityAuto: true }) &&
    style.clipPath === 'none' &&
    style.getPropertyValue('clip') === 'auto'
  );
}
