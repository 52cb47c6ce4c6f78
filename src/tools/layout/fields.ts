import { type Box, intersect, isVisible, NOWHERE, SLACK } from './box.js';
import { isLegible } from './paint.js';
import { inside } from './projection.js';
import type { Surroundings } from './surroundings.js';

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

/** The placeholder, chosen option or button's label that a field shows. */
export interface Label {
  readonly text: string;
  readonly isCut: boolean;
  /** The share of the text that the field has room for. */
  readonly visible: number;
  /** The box around the visible part. */
  readonly box: Box;
}

function measureWrapped(field: Field, style: CSSStyleDeclaration): Omit<Label, 'text'> {
  const hidden = field.scrollHeight - field.clientHeight - parseFloat(style.paddingBottom);
  const isCut = style.overflowY === 'hidden' && hidden > parseFloat(style.fontSize) / 2;
  return { isCut, visible: isCut ? field.clientHeight / field.scrollHeight : 1, box: NOWHERE };
}

function measureLine(field: Field, { style, projection }: Surroundings, width: number): Omit<Label, 'text'> {
  const arrow = field.localName === 'select' && style.appearance !== 'none' ? ARROW : 0;
  const room = field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
  const paddingBox = inside(field.getBoundingClientRect(), 'border', style, projection);
  const content = inside(paddingBox, 'padding', style, projection);
  const drawn = Math.max(Math.min(width, room), 0);
  const spare = content.right - content.left - drawn * projection.scaleX;
  const startsLeft =
    style.textAlign === 'left' || (style.textAlign === 'start') === (style.direction === 'ltr');
  const before = style.textAlign === 'center' ? spare / 2 : startsLeft ? 0 : spare;
  const box = { ...content, left: content.left + before, right: content.right - spare + before };
  return { isCut: width - room > SLACK, visible: drawn / width, box };
}

/** Gives nothing for a field that shows no text of the app's. */
export function measureLabel(field: Field, surroundings: Surroundings): Label | undefined {
  const label = labelOf(field);
  if (!label?.text || !isLegible(label.style, surroundings.opacity * Number(label.style.opacity)))
    return undefined;
  const { text } = label;
  const { reach, page } = surroundings.bounds.flow;
  if (!isVisible(intersect(field.getBoundingClientRect(), intersect(reach, page))))
    return { text, isCut: false, visible: 0, box: NOWHERE };
  return field.localName === 'textarea'
    ? { text, ...measureWrapped(field, surroundings.style) }
    : { text, ...measureLine(field, surroundings, widthOf(text, label.style)) };
}
