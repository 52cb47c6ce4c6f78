import { isVoidTag } from '../../../core/model/html.js';
import { type Container, isBlock, isRuby, isTag } from '../../../core/model/piece.js';
import type { Context } from '../../../core/seams.js';
import { withAddress } from '../../../core/theme/links.js';
import { styleOf } from '../../../core/theme/style-of.js';
import { edgesOf, type Interval, itemAt, splitAt } from '../select/intervals.js';
import type { IndexedText } from '../select/located-text.js';
import { clearedIn } from '../select/styled-ranges.js';
import type { LocatedPiece } from '../select/tree-index.js';
import { createLayer, type Layer, type Run } from './layers.js';

export interface Cut {
  readonly runs: readonly Run[];
  /** A layer for each container, in the order of the layout's. */
  readonly containers: readonly Layer[];
}

type Around = Pick<Run, 'blockStart' | 'ruby'>;

/** Cuts a message into runs wherever a range starts or ends, and gives each container a layer in the theme's style. */
export function cutRuns({ tree, ranges }: IndexedText, context: Context): Cut {
  const edges = edgesOf(ranges);
  const cleared = clearedIn(ranges);
  const runs: Run[] = [];
  const containers: Layer[] = [];

  function addRun({ from, to }: Interval, content: Run['content'], { blockStart, ruby }: Around): void {
    runs.push({ from, to, content, blockStart, ruby });
  }

  function addContainer(located: LocatedPiece, piece: Container, around: Around): void {
    const isCleared =
      located.start < located.end && (itemAt(cleared, located.from + 1)?.to ?? 0) >= located.to - 1;
    let style = isCleared ? undefined : styleOf(piece, context);
    if (style?.href) style = withAddress(style, tree.text.slice(located.start, located.end), context.report);
    // Nothing can go inside a break or an image.
    const position = isTag(piece) && isVoidTag(piece.name) ? Infinity : located.from;
    const firstRun = runs.length;
    const layer = createLayer('container', { firstRun, endRun: firstRun }, position, style, piece);
    containers.push(layer);
    let inside = around;
    if (isBlock(piece)) inside = { ...around, blockStart: located.from + 1 };
    else if (isRuby(piece)) inside = { ...around, ruby: layer };
    addChildren(located.children, inside);
    if (runs.length === firstRun) addRun(located, '', inside);
    layer.endRun = runs.length;
  }

  function addChildren(children: readonly LocatedPiece[], around: Around): void {
    for (const located of children) {
      const { piece, from } = located;
      if (typeof piece === 'string') {
        const content = (context.options.lineBreaks !== false && located.content) || located;
        if (content.from === content.to) continue;
        for (const run of splitAt(content, edges))
          addRun(run, piece.slice(run.from - from, run.to - from), around);
      } else if (piece.type === 'element') addRun(located, piece, around);
      else addContainer(located, piece, around);
    }
  }

  addChildren(tree.children, { blockStart: 0, ruby: undefined });
  return { runs, containers };
}
