// Brings a finding into view for its picture, unnoticed by the app.

import { kinship, type PageContent, shapeOf } from '../../sightings/page-text.js';
import {
  ancestorsOf,
  boxAround,
  drawnBy,
  keepScrollPositions,
  type Rect,
  scrollTo,
} from '../../sightings/places.js';
import type { Outlines, Place, Places } from '../snapshot.js';
import type { Measured } from './measure-subjects.js';

export interface MeasuredPage extends PageContent {
  readonly subjects: readonly Measured[];
}

let restore: (() => void) | undefined;

// An app may hide its toolbar when it hears a scroll, and the next screen would then lack it. The probe loads before
// the app, so this listener comes first.
for (const type of ['scroll', 'scrollend'])
  addEventListener(type, (event) => restore && event.stopImmediatePropagation(), true);

/** The element of a place. A screen that is opened again may have shuffled its rows, so the text counts before the path. */
function findElement(
  { path, text }: Place,
  near: string,
  { holders, paths }: PageContent,
): Element | undefined {
  const shape = shapeOf(path);
  const hasText = (own: string): boolean =>
    Boolean(own && text) && (text.includes(own) || own.includes(text));
  const alike = holders.filter((holder) => hasText(holder.text.trim()) && shapeOf(holder.path) === shape);
  const equal = alike.filter((holder) => holder.text.trim() === text);
  const [nearest] = (equal.length ? equal : alike).toSorted(
    (a, b) => kinship(b.path, near) - kinship(a.path, near) || kinship(b.path, path) - kinship(a.path, path),
  );
  return nearest?.element ?? [...paths].find(([, own]) => own === path)?.[0];
}

/** The box around an element's text, or around the element if it has none or is a control that has left the page. */
function outlineOf(element: Element, { subjects, holders }: MeasuredPage): Rect | undefined {
  const own = subjects.filter((subject) => subject.element === element);
  const nodes = own.flatMap((subject) => subject.nodes);
  const texts = nodes.length ? nodes : holders.filter((holder) => holder.element === element).map(drawnBy);
  const isOffPage = own.some(({ kind, fit }) => kind === 'control' && fit.overflows);
  return boxAround(isOffPage || !texts.length ? [element, ...texts] : texts);
}

export function reveal(places: Places, page: MeasuredPage): Outlines | undefined {
  const element = findElement(places.victim, places.victim.path, page);
  if (!element?.isConnected) return undefined;
  restore = keepScrollPositions(ancestorsOf(element));
  scrollTo(element, 'center');
  const victim = outlineOf(element, page);
  const causes = places.causes
    .flatMap((cause) => findElement(cause, page.paths.get(element)!, page) ?? [])
    .flatMap((cause) => outlineOf(cause, page) ?? []);
  const overflows = page.subjects.some((subject) => subject.element === element && subject.fit.overflows);
  return victim && { victim, causes, overflows };
}

export async function scrollBack(): Promise<void> {
  restore?.();
  // Scroll events come just before the next frame.
  await new Promise(requestAnimationFrame);
  restore = undefined;
}
