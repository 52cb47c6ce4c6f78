// Where a text is on the screen, and how to bring it into view.

import { parentOf } from '../layout/tree.js';
import { type DomHolder, lettersOf } from './page-text.js';

/** A box in the viewport. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What draws a text: its node, or else the element whose attribute or option it is. */
export type Drawn = Text | Element;

export const drawnBy = ({ node, element }: DomHolder): Drawn =>
  element.closest('select') ?? (node instanceof Text ? node : element);

/** Whether a holder has the text that a field shows: its placeholder, its label or its chosen option. */
export function isLabelOf(field: Element, label: string, holder: DomHolder): boolean {
  const isChosen = holder.element.closest('option')?.selected ?? true;
  const isInField = (holder.element.closest('select') ?? holder.element) === field;
  return isInField && isChosen && lettersOf(label).includes(lettersOf(holder.text));
}

function rectOf(drawn: Drawn): DOMRect {
  if (drawn instanceof Element) return drawn.getBoundingClientRect();
  const range = new Range();
  range.selectNode(drawn);
  return range.getBoundingClientRect();
}

/** There is no box around what is not laid out. */
export function boxAround(all: readonly Drawn[]): Rect | undefined {
  const rects = all.map(rectOf).filter(({ width, height }) => width || height);
  if (!rects.length) return undefined;
  const [x, y] = [Math.min(...rects.map(({ left }) => left)), Math.min(...rects.map(({ top }) => top))];
  const width = Math.max(...rects.map(({ right }) => right)) - x;
  return { x, y, width, height: Math.max(...rects.map(({ bottom }) => bottom)) - y };
}

/** Gives a function that scrolls some elements back to where they are now. */
export function keepScrollPositions(elements: Iterable<Element>): () => void {
  const positions = Array.from(
    elements,
    (element) => [element, element.scrollLeft, element.scrollTop] as const,
  );
  return () => {
    for (const [element, left, top] of positions) {
      const hasMoved = element.scrollLeft !== left || element.scrollTop !== top;
      if (hasMoved) element.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}

export function ancestorsOf(element: Element | undefined): Element[] {
  return element ? [element, ...ancestorsOf(parentOf(element))] : [];
}

/** Scrolls to a text. The browser would also scroll a box that cuts it off, or the page sideways, and so hide the fault. */
export function scrollTo(drawn: Drawn, block: ScrollLogicalPosition): void {
  const element = drawn instanceof Element ? drawn : (drawn.parentElement ?? document.body);
  const before = ancestorsOf(element).map((box) => [box, box.scrollLeft, box.scrollTop] as const);
  element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
  for (const [box, left, top] of before) {
    const { overflowX, overflowY } = getComputedStyle(box);
    if (box === document.scrollingElement) box.scrollTo({ left: 0, behavior: 'instant' });
    else if (overflowX === 'hidden') box.scrollTo({ left, behavior: 'instant' });
    if (overflowY === 'hidden' && box !== document.scrollingElement)
      box.scrollTo({ top, behavior: 'instant' });
  }
}
