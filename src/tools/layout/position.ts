/** Whether the element's text shares lines with its parent's. */
export const isInline = ({ display }: CSSStyleDeclaration): boolean =>
  display === 'inline' || display === 'contents' || display.startsWith('ruby');

export const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'absolute' || position === 'fixed';

const isTransformed = (style: CSSStyleDeclaration): boolean =>
  [style.transform, style.translate, style.rotate, style.scale].some((value) => value !== 'none');

/** Whether even a descendant with a fixed position is placed, clipped and stacked within the element. */
export const holdsFixed = (style: CSSStyleDeclaration): boolean =>
  isTransformed(style) ||
  [style.filter, style.backdropFilter, style.perspective].some((value) => value && value !== 'none') ||
  /paint|layout|strict|content/.test(style.contain) ||
  /transform|filter/.test(style.willChange);

/** Whether the element is set apart from the place that the flow would give it. */
export const isMoved = (style: CSSStyleDeclaration): boolean =>
  isOutOfFlow(style) ||
  isTransformed(style) ||
  style.display === 'ruby-text' ||
  parseFloat(style.marginTop) < 0 ||
  parseFloat(style.marginBottom) < 0 ||
  (style.position === 'relative' && Boolean(parseFloat(style.top) || parseFloat(style.left)));

/** An open modal dialog or popover is drawn over the page, wherever its element is. */
export const isInTopLayer = (element: Element, style: CSSStyleDeclaration): boolean =>
  isOutOfFlow(style) && element.matches(':is(:modal, :popover-open)');
