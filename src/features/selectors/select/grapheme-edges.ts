import { firstWhere } from '../../../core/support/first-where.js';
import type { Layout } from './tree-index.js';

function edgesIn(layout: Layout): readonly number[] {
  if (!layout.graphemeEdges) {
    layout.graphemeEdges = [];
    for (let offset = 0; offset <= layout.end; offset++)
      if (!layout.isInsideGrapheme(offset)) layout.graphemeEdges.push(offset);
  }
  return layout.graphemeEdges;
}

/** The number of graphemes that start before an offset. */
export const graphemesBefore = (layout: Layout, offset: number): number =>
  firstWhere(edgesIn(layout), (edge) => edge >= offset);

/** The edge `count` graphemes from the first edge at or after an offset, or the end of the text. */
export const edgeFrom = (layout: Layout, offset: number, count: number): number =>
  edgesIn(layout)[graphemesBefore(layout, offset) + count] ?? layout.end;

/** The offset `count` graphemes into a stretch, clamped to it. */
export const offsetIn = (layout: Layout, start: number, end: number, count: number): number =>
  count > 0 ? Math.min(edgeFrom(layout, start, Math.ceil(count)), end) : start;
