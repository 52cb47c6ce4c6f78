import { firstWhere } from '../../../core/support/first-where.js';
import type { TreeIndex } from './tree-index.js';

function edgesIn(tree: TreeIndex): readonly number[] {
  if (!tree.graphemeEdges) {
    tree.graphemeEdges = [];
    for (let offset = 0; offset <= tree.end; offset++)
      if (!tree.isInsideGrapheme(offset)) tree.graphemeEdges.push(offset);
  }
  return tree.graphemeEdges;
}

/** The number of graphemes that start before an offset. */
export const graphemesBefore = (tree: TreeIndex, offset: number): number =>
  firstWhere(edgesIn(tree), (edge) => edge >= offset);

/** The edge `count` graphemes from the first edge at or after an offset, or the end of the text. */
export const edgeFrom = (tree: TreeIndex, offset: number, count: number): number =>
  edgesIn(tree)[graphemesBefore(tree, offset) + count] ?? tree.end;

/** The offset `count` graphemes into a stretch, clamped to it. */
export const offsetIn = (tree: TreeIndex, start: number, end: number, count: number): number =>
  count > 0 ? Math.min(edgeFrom(tree, start, Math.ceil(count)), end) : start;
