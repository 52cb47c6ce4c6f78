import { lastLocated } from '../inspect/inspector.js';
import type { Place, Rect } from '../inspect/page-review.js';
import { boxAround, nodesOf, scrollTo } from '../inspect/places.js';

let frames: HTMLElement[] = [];

function drawFrame({ x, y, width, height }: Rect): HTMLElement {
  const frame = document.createElement('div');
  frame.dataset.richtextOutline = '';
  frame.style.cssText = `position: fixed; inset: ${y}px auto auto ${x}px; width: ${width}px; height: ${height}px;
    margin: 0; padding: 0; border: 0; border-radius: 2px; outline: 2px solid #ff4785; outline-offset: 2px;
    background: #ff478522; pointer-events: none`;
  // Outside the body it moves nothing, and as a popover it lies over dialogs too.
  frame.popover = 'manual';
  document.documentElement.append(frame);
  frame.showPopover();
  return frame;
}

/** Outlines each place of a message, or else the element at a path, and nothing else. */
export function outline({ id, path }: Partial<Place> = {}): void {
  for (const frame of frames) frame.remove();
  const element = id === undefined && path ? document.querySelector(path) : null;
  const places = element ? [[element]] : nodesOf(id, lastLocated());
  if (places[0]) scrollTo(places[0], 'nearest');
  frames = places.flatMap((nodes) => boxAround(nodes) ?? []).map(drawFrame);
}
