import type { LayoutFault } from '../../layout/measure-layout.js';
import type { Sighting } from '../../sightings/find-sightings.js';
import type { Place, Rect } from './page-review.js';
import { type Holder, lettersOf } from '../../sightings/page-text.js';

type Node = Holder['node'];

/** A place on the page, and the one message that it shows. */
export interface Located extends Omit<Sighting, 'ids'> {
  readonly id: string;
}

/** An option is drawn by its `<select>`. */
export function elementOf(node: Node): Element {
  const element = node instanceof Element ? node : (node.parentElement ?? document.body);
  return element.closest('select') ?? element;
}

export function pathOf(element: Element): string {
  const { parentElement: parent } = element;
  if (element === document.body || !parent) return 'body';
  return `${pathOf(parent)} > :nth-child(${[...parent.children].indexOf(element) + 1})`;
}

function isAtFault({ node, text }: Holder, fault: LayoutFault): boolean {
  if (fault.nodes.length) return fault.nodes.includes(node as Text);
  const option = node.parentElement?.closest('option');
  const isInView = elementOf(node) === fault.element && (!option || option.selected);
  return isInView && lettersOf(fault.text).includes(lettersOf(text));
}

/** The message that has the most of a faulty text. */
export function idOf(fault: LayoutFault, located: readonly Located[]): string | undefined {
  let best: { id?: string; share: number } = { share: 0 };
  for (const { id, holders, from, to } of located) {
    const share = holders
      .filter((holder) => isAtFault(holder, fault))
      .reduce((sum, holder) => sum + Math.min(holder.to, to) - Math.max(holder.from, from), 0);
    if (share > best.share) best = { id, share };
  }
  return best.id;
}

/** The nodes of each place where a message is. */
export const nodesOf = (id: string | undefined, located: readonly Located[]): Node[][] =>
  located
    .filter((place) => place.id === id)
    .map(({ holders }) => holders.map(({ node }) => node))
    .filter((nodes) => nodes.every(({ isConnected }) => isConnected));

function rectOf(node: Node): DOMRect {
  const element = elementOf(node);
  if (node instanceof Element || element.matches('select')) return element.getBoundingClientRect();
  const range = new Range();
  range.selectNode(node);
  return range.getBoundingClientRect();
}

/** The box around some nodes, in the viewport. */
export function boxAround(nodes: readonly Node[]): Rect | undefined {
  const rects = nodes.map(rectOf).filter(({ width, height }) => width && height);
  if (!rects.length) return undefined;
  const [x, y] = [Math.min(...rects.map(({ left }) => left)), Math.min(...rects.map(({ top }) => top))];
  const width = Math.max(...rects.map(({ right }) => right)) - x;
  return { x, y, width, height: Math.max(...rects.map(({ bottom }) => bottom)) - y };
}

/** Scrolls to some nodes. The browser would also scroll a box that cuts its text off, and so hide the fault. */
export function scrollTo(nodes: readonly Node[], block: ScrollLogicalPosition): void {
  const element = elementOf(nodes[0]!);
  const clipping: [Element, number, number][] = [];
  for (let box: Element | null = element; box; box = box.parentElement) {
    if (getComputedStyle(box).overflow === 'hidden') clipping.push([box, box.scrollLeft, box.scrollTop]);
  }
  element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
  for (const [box, left, top] of clipping) box.scrollTo({ left, top, behavior: 'instant' });
}

export function reveal({ id, path }: Partial<Place>, located: readonly Located[]): Rect | undefined {
  const element = path ? document.querySelector(path) : null;
  const places = nodesOf(id, located);
  const isAtPath = (nodes: Node[]): boolean => nodes.some((node) => element?.contains(node));
  const nodes = places.find(isAtPath) ?? places[0] ?? (element && [element]);
  if (!nodes) return undefined;
  scrollTo(nodes, 'center');
  return boxAround(nodes);
}
