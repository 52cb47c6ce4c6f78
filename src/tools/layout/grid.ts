import { addTo } from '../../core/support/objects.js';
import type { Box } from './box.js';

const CELL_WIDTH = 256;
const CELL_HEIGHT = 64;

function* cellsOf({ left, top, right, bottom }: Box): Generator<string> {
  for (let row = Math.floor(top / CELL_HEIGHT); row * CELL_HEIGHT <= bottom; row++) {
    for (let column = Math.floor(left / CELL_WIDTH); column * CELL_WIDTH <= right; column++)
      yield `${row} ${column}`;
  }
}

/** Finds the items that lie near a box, without looking at the others. An item may come twice. */
export function gridOf<T extends { readonly box: Box }>(items: readonly T[]): (box: Box) => Generator<T> {
  const cells = new Map<string, T[]>();
  for (const item of items) {
    for (const key of cellsOf(item.box)) addTo(cells, key, item);
  }
  return function* near(box) {
    for (const key of cellsOf(box)) yield* cells.get(key) ?? [];
  };
}
