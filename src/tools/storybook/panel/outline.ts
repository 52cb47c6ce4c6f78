import { boxAround, type Drawn, drawnBy, type Rect, scrollTo } from '../../sightings/places.js';
import { lastLocated } from '../inspect/inspector.js';
import type { TextLocation } from '../inspect/page-review.js';

let outlineBoxes: HTMLElement[] = [];

function drawOutline({ x, y, width, height }: Rect): HTMLElement {
  const box = document.createElement('div');
  box.dataset.richtextOutline = '';
  box.style.cssText = `position: fixed; inset: ${y}px auto auto ${x}px; width: ${width}px; height: ${height}px;
    margin: 0; padding: 0; border: 0; border-radius: 2px; outline: 2px solid #ff4785; outline-offset: 2px;
    background: #ff478522; pointer-events: none`;
  // Outside `<body>` the box changes no layout, and as a popover it is drawn above modal dialogs too.
  box.popover = 'manual';
  document.documentElement.append(box);
  box.showPopover();
  return box;
}

/** The DOM nodes of each sighting of the message `id`. Without an id, the element at `path`. */
function drawnAt({ id, path }: Partial<TextLocation>): Drawn[][] {
  const { holders, paths, sightings } = lastLocated();
  if (id === undefined) return [...paths].flatMap(([element, own]) => (own === path ? [[element]] : []));
  return sightings
    .filter(({ ids }) => ids.includes(id))
    .map(({ spans }) => spans.map(({ holder }) => drawnBy(holders[holder]!)));
}

/** Outlines a text on the page and scrolls to it, after removing the previous outline. */
export function outline(place: Partial<TextLocation> = {}): void {
  for (const box of outlineBoxes) box.remove();
  const places = drawnAt(place).filter((all) => all.every(({ isConnected }) => isConnected));
  if (places[0]) scrollTo(places[0][0]!, 'nearest');
  outlineBoxes = places.flatMap((all) => boxAround(all) ?? []).map(drawOutline);
}
