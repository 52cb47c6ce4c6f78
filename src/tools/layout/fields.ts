import { intersect, isVisible, SLACK } from './box.js';
import { isLegible } from './paint.js';
import type { Setting } from './setting.js';

/** An element that draws its text by itself, where no range can measure it. */
export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const isField = (element: Element): element is Field => element.matches('input, textarea, select');

/** What the browser's own drop-down keeps for its arrow, in pixels. */
const ARROW = 20;

/** The text that the app put in a field. What a user types can be scrolled to. */
function labelOf(field: Field): { text: string; style: CSSStyleDeclaration } | undefined {
  const style = getComputedStyle(field);
  if ('selectedOptions' in field) {
    const option = field.multiple || field.size > 1 ? undefined : field.selectedOptions[0];
    return option && { text: option.label, style };
  }
  if (['submit', 'reset', 'button'].includes(field.type)) return { text: field.value, style };
  if (!field.matches(':placeholder-shown')) return undefined;
  return { text: field.placeholder, style: getComputedStyle(field, '::placeholder') };
}

function inCase(text: string, { textTransform }: CSSStyleDeclaration): string {
  if (textTransform === 'uppercase') return text.toUpperCase();
  return textTransform === 'lowercase' ? text.toLowerCase() : text;
}

/** A canvas measures without changing the page. */
function widthOf(text: string, style: CSSStyleDeclaration): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  context.letterSpacing = style.letterSpacing;
  return context.measureText(inCase(text, style)).width;
}

function isTooSmall(field: Field, style: CSSStyleDeclaration, textWidth: () => number): boolean {
  if (field.localName === 'textarea') {
    const hidden = field.scrollHeight - field.clientHeight - parseFloat(style.paddingBottom);
    return style.overflowY === 'hidden' && hidden > parseFloat(style.fontSize) / 2;
  }
  const arrow = field.localName === 'select' && style.appearance !== 'none' ? ARROW : 0;
  const room = field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
  return textWidth() - room > SLACK;
}

/** The placeholder, chosen option or button's label that a field cuts off, if there is one. */
export function cutLabelOf(field: Field, { style, bounds, opacity }: Setting): string | undefined {
  const label = labelOf(field);
  if (!label || !isLegible(label.style, opacity * Number(label.style.opacity))) return undefined;
  const { view, page } = bounds.flow;
  const isShown = isVisible(intersect(field.getBoundingClientRect(), intersect(view, page)));
  return isShown && isTooSmall(field, style, () => widthOf(label.text, label.style)) ? label.text : undefined;
}
