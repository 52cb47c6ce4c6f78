import { isVoidTag } from '../../../core/model/html.js';
import { type Container, isBlock, isTag } from '../../../core/model/piece.js';
import { clearedIn } from '../../../core/model/styled-range.js';
import type { Context } from '../../../core/seams.js';
import { cutAt, edgesOf, type Interval, itemAt } from '../../../core/support/intervals.js';
import { withAddress } from '../../../core/theme/links.js';
import { styleOf } from '../../../core/theme/style-of.js';
import type { LocatedText } from '../rules/located-text.js';
import type { Located } from '../select/locate.js';
import { createLayer, type Layer, type Run } from './layer.js';

export interface Cut {
  readonly runs: readonly Run[];
  /** A layer for each container, in the order of the layout's. */
  readonly containers: readonly Layer[];
}

/** Cuts a message into runs wherever a range starts or ends, and gives each container a layer in the theme's style. */
export function cutRuns({ layout, ranges }: LocatedText, context: Context): Cut {
  const edges = edgesOf(ranges);
  const cleared = clearedIn(ranges);
  const runs: Run[] = [];
  const containers: Layer[] = [];

  function addRun({ from, to }: Interval, content: Run['content'], blockStart: number): void {
    runs.push({ from, to, content, blockStart, layers: [] });
  }

  function addContainer(located: Located, piece: Container, blockStart: number): void {
    const isCleared =
      located.start < located.end && (itemAt(cleared, located.from + 1)?.to ?? 0) >= located.to - 1;
    let style = isCleared ? undefined : styleOf(piece, context);
    if (style?.href)
      style = withAddress(style, layout.text.slice(located.start, located.end), context.report);
    // Nothing can go inside a break or an image.
    const position = isTag(piece) && isVoidTag(piece.name) ? Infinity : located.from;
    const first = runs.length;
    const layer = createLayer('container', { from: first, to: first }, position, style, piece);
    containers.push(layer);
    const inside = isBlock(piece) ? located.from + 1 : blockStart;
    addChildren(located.children, inside);
    if (runs.length === first) addRun(located, '', inside);
    layer.to = runs.length;
  }

  function addChildren(children: readonly Located[], blockStart: number): void {
    for (const located of children) {
      const { piece, from, content = located } = located;
      if (typeof piece === 'string') {
        if (content.from === content.to) continue;
        for (const run of cutAt(content, edges))
          addRun(run, piece.slice(run.from - from, run.to - from), blockStart);
      } else if (piece.type === 'element') addRun(located, piece, blockStart);
      else addContainer(located, piece, blockStart);
    }
  }

  addChildren(layout.children, 0);
  return { runs, containers };
}
