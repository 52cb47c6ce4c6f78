import { BUILT_IN_TAGS, isVoidTag } from '../../../core/model/html.js';
import { type Container, type ElementPiece, isBlock, isRuby, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { Context } from '../../../core/seams.js';
import { withAddress } from '../../../core/theme/links.js';
import { hasElement, makesElement } from '../../../core/theme/merge-styles.js';
import { styleOf } from '../../../core/theme/style-of.js';
import { edgesOf, type Interval, itemAt, splitAt } from '../select/intervals.js';
import { clearedIn, type IndexedText } from '../select/styled-ranges.js';
import type { LocatedPiece } from '../select/tree-index.js';

/** The unit that the cascade styles: text in which no tag or range starts or ends, a user's element, or an empty tag. */
export interface TextRun extends Interval {
  readonly content: string | ElementPiece;
  /** The first position inside the nearest block tag around the run, or 0. */
  readonly blockStart: number;
  /** The layer of the `<ruby>` around the run. */
  readonly ruby: Layer | undefined;
}

/** Consecutive runs, by index. `endRun` is exclusive. */
export interface Runs {
  readonly firstRun: number;
  readonly endRun: number;
}

/** The priority of the base, tags and arguments. The priority of a rule or `.style()` is its range's index, from 0. */
export const THEME_PRIORITY = -1;

/** One style over consecutive runs. The base, each container and each highlight have a layer, as do most ranges. */
export interface Layer extends Runs {
  endRun: number;
  /** The base counts as a container with no piece. */
  readonly kind: 'container' | 'highlight' | 'range';
  readonly piece: Container | undefined;
  /** Where the layer starts in the tree, which decides how elements nest. `Infinity` puts its element innermost. */
  readonly position: number;
  style: FlatStyle | undefined;
  /** The priority of each property that a rule or `.style()` has merged into `style`. */
  overrides: Map<string, number> | undefined;
  /** The priority of the last range that was merged into `style`. */
  priority: number;
  /** Whether only a highlight or a rule gives the layer an element. See `Styled.role`. */
  isAddition: boolean;
  /** Whether the layer is one part of a link that another link has split. */
  readonly isSplit: boolean;
}

export function createLayer(
  kind: Layer['kind'],
  { firstRun, endRun }: Runs,
  position: number,
  style?: FlatStyle,
  piece?: Container,
): Layer {
  return {
    kind,
    piece,
    firstRun,
    endRun,
    position,
    style,
    overrides: undefined,
    priority: THEME_PRIORITY,
    isAddition: kind === 'highlight',
    isSplit: false,
  };
}

const KINDS_OUTER_FIRST = ['range', 'highlight', 'container'];

/** Orders layers from outer to inner: by position, then by kind. */
export const outerFirst = <T extends Pick<Layer, 'kind' | 'position'>>(a: T, b: T): number =>
  a.position - b.position || KINDS_OUTER_FIRST.indexOf(a.kind) - KINDS_OUTER_FIRST.indexOf(b.kind);

export const isBuiltIn = (piece: Container | undefined): boolean =>
  isTag(piece) && BUILT_IN_TAGS.has(piece.name);

/** Whether the message, the theme or `.style()` asked for an element here, as opposed to a highlight or a rule. */
export const hasRequestedElement = ({ piece, style, isAddition }: Layer): boolean =>
  !isAddition && (isBuiltIn(piece) || hasElement(style) || makesElement(style));

export interface SplitText {
  readonly runs: readonly TextRun[];
  /** The layer of each of `TreeIndex.containers`, at the same index. */
  readonly containers: readonly Layer[];
}

type Ancestors = Pick<TextRun, 'blockStart' | 'ruby'>;

/** Splits a message into runs, and gives each container a layer with its style from the theme. */
export function splitIntoRuns({ tree, ranges }: IndexedText, context: Context): SplitText {
  const edges = edgesOf(ranges);
  const cleared = clearedIn(ranges);
  const runs: TextRun[] = [];
  const containers: Layer[] = [];

  function addRun(
    { from, to }: Interval,
    content: TextRun['content'],
    { blockStart, ruby }: Ancestors,
  ): void {
    runs.push({ from, to, content, blockStart, ruby });
  }

  function addContainer(located: LocatedPiece, piece: Container, ancestors: Ancestors): void {
    const { start, end, from, to } = located;
    const isCleared = start < end && (itemAt(cleared, from + 1)?.to ?? 0) >= to - 1;
    let style = isCleared ? undefined : styleOf(piece, context);
    if (style?.href) style = withAddress(style, tree.text.slice(start, end), context.report);
    // No element can go inside a `<br>` or an `<img>`.
    const position = isTag(piece) && isVoidTag(piece.name) ? Infinity : from;
    const firstRun = runs.length;
    const layer = createLayer('container', { firstRun, endRun: firstRun }, position, style, piece);
    containers.push(layer);
    let inside = ancestors;
    if (isBlock(piece)) inside = { ...ancestors, blockStart: from + 1 };
    else if (isRuby(piece)) inside = { ...ancestors, ruby: layer };
    addChildren(located.children, inside);
    // An empty tag needs a run, or `nest` would make no element for it.
    if (runs.length === firstRun) addRun(located, '', inside);
    layer.endRun = runs.length;
  }

  function addChildren(children: readonly LocatedPiece[], ancestors: Ancestors): void {
    for (const located of children) {
      const { piece, from } = located;
      if (typeof piece === 'string') {
        const content = (context.options.lineBreaks !== false && located.content) || located;
        if (content.from === content.to) continue;
        for (const run of splitAt(content, edges))
          addRun(run, piece.slice(run.from - from, run.to - from), ancestors);
      } else if (piece.type === 'element') addRun(located, piece, ancestors);
      else addContainer(located, piece, ancestors);
    }
  }

  addChildren(tree.children, { blockStart: 0, ruby: undefined });
  return { runs, containers };
}
