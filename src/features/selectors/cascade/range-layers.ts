import { isVoidTag } from '../../../core/model/html.js';
import { isBlock, isTag, type StyledRange } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { Context } from '../../../core/seams.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { addressIn, makesLink, propsOf, withAddress } from '../../../core/theme/links.js';
import {
  isUsersOwn,
  makesElement,
  mergeRecords,
  mergeStyles,
  overrideStyle,
} from '../../../core/theme/merge-styles.js';
import { styleOf } from '../../../core/theme/style-of.js';
import { MARK } from '../rules/highlights.js';
import type { Interval } from '../select/intervals.js';
import type { IndexedText } from '../select/styled-ranges.js';
import { propertiesOf, shapesBox } from './declarations.js';
import {
  createLayer,
  hasRequestedElement,
  isBuiltIn,
  type Layer,
  type Runs,
  type SplitText,
} from './layers.js';

/** Whether the style of a range that selected a tag, an argument or a highlight can go on the selected element itself. */
function canMergeIntoSelected(selected: Layer, style: FlatStyle): boolean {
  const { piece, style: own = {} } = selected;
  if (selected.kind === 'highlight' || !isTag(piece) || !isBuiltIn(piece)) {
    // A user's component gets props and class names. It may ignore `style`, so CSS alone goes on a span around it.
    return (
      !makesElement(style) && !makesLink(style) && (!isUsersOwn(own) || !!(style.props || style.className))
    );
  }
  // A component can replace an `<a>`, but another HTML element would lose the link.
  if (piece.name === 'a' && typeof style.as === 'string') return style.as === 'a';
  // A user's function or router link would ignore a new `href`.
  if (piece.name === 'a') return !style.href || !(typeof own.wrap === 'function' || propsOf(own)?.to);
  if (makesLink(style)) return false;
  return isVoidTag(piece.name) ? !makesElement(style) : !style.wrap || isBlock(piece);
}

/** Whether the styles of two ranges over the same runs can go on one element. */
function canShareElement(first: FlatStyle, second: FlatStyle): boolean {
  if ([first, second].some((style) => style.wrap || isUsersOwn(style) || addressIn(style.props)))
    return false;
  return first.as === second.as || !makesElement(first) || !makesElement(second);
}

/** A block's box, background and props belong to the block, and do not compete with those of the text inside. */
const staysOnBlock = (property: string): boolean => shapesBox(property) || /^(background|@)/.test(property);

/** Merges the style of a rule or `.style()` into a layer, and records the priority of each of its properties. */
function mergeOverride(layer: Layer, style: FlatStyle, { byRule }: StyledRange, priority: number): void {
  const isForBlock = isBlock(layer.piece);
  // A block tag is a paragraph already, so paragraph properties are its ordinary CSS.
  const own = isForBlock
    ? { ...style, css: mergeRecords(style.css, style.paragraph), paragraph: undefined }
    : style;
  if (layer.kind !== 'highlight')
    layer.isAddition = !!byRule && !hasRequestedElement(layer) && !isTag(layer.piece);
  layer.style = mergeStyles(layer.style, own);
  layer.priority = priority;
  layer.overrides ??= new Map();
  for (const property of propertiesOf(style))
    if (!isForBlock || !staysOnBlock(property)) layer.overrides.set(property, priority);
}

/** The containers' layers, then new ones for the ranges. To save an element, a range merges into a layer if it can. */
export function addRangeLayers(
  { tree, ranges }: IndexedText,
  { runs, containers }: SplitText,
  context: Context,
): Layer[] {
  const layers = [...containers];
  const highlightsByPosition = new Map<number, Layer>();
  const latestByExtent = new Map<number, Layer>();

  /** The layer of the tag, argument or highlight that a range selected, if the range is not just for text. */
  function selectedBy({ from, to, isNode }: StyledRange): Layer | undefined {
    if (!isNode) return undefined;
    const index = firstWhere(tree.containers, (located) => located.from >= from);
    const located = tree.containers[index];
    return located?.from === from && located.to === to ? containers[index] : highlightsByPosition.get(from);
  }

  const runsOf = ({ from, to }: Interval): Runs => ({
    firstRun: firstWhere(runs, (run) => run.to > from),
    endRun: firstWhere(runs, (run) => run.from >= to),
  });

  /** Calls an `href` that is a function with the text of some runs. */
  function withComputedHref(style: FlatStyle, { firstRun, endRun }: Runs): FlatStyle {
    if (typeof style.href !== 'function') return style;
    const texts = runs
      .slice(firstRun, endRun)
      .map(({ content }) => (typeof content === 'string' ? content : ''));
    return withAddress(style, texts.join(''), context.report);
  }

  function add(layer: Layer): Layer {
    layers.push(layer);
    return layer;
  }

  /** A layer for a range that cannot merge into what it selected: the latest over the same runs, or a new one. */
  function layerFor(range: StyledRange, extent: Runs, style: FlatStyle, selected: Layer | undefined): Layer {
    // An element around a highlight comes and goes with the search, so like the `<mark>` it may hold only text.
    if (selected?.kind === 'highlight' && !makesLink(style))
      return add(createLayer('highlight', extent, Infinity));
    const key = extent.firstRun * (runs.length + 1) + extent.endRun;
    const latest = latestByExtent.get(key);
    if (latest && canShareElement(latest.style!, style)) return latest;
    const layer = add(createLayer('range', extent, range.from));
    latestByExtent.set(key, layer);
    return layer;
  }

  function addOverride(range: StyledRange, extent: Runs, style: FlatStyle, priority: number): void {
    const selected = selectedBy(range);
    if (selected && canMergeIntoSelected(selected, style))
      return mergeOverride(selected, style, range, priority);
    let rest = style;
    if (selected && isBlock(selected.piece)) {
      // The style makes a link. The link goes inside the block, and the CSS still goes on the block.
      mergeOverride(selected, { css: style.css, paragraph: style.paragraph }, range, priority);
      rest = { ...style, css: undefined, paragraph: undefined };
    }
    mergeOverride(layerFor(range, extent, rest, selected), rest, range, priority);
  }

  ranges.forEach((range, priority) => {
    const extent = runsOf(range);
    if (extent.firstRun >= extent.endRun || range.kind === 'cleared') return;
    const style = withComputedHref(range.style, extent);
    if (range.kind === 'override') addOverride(range, extent, style, priority);
    else if (range.kind === 'highlight') {
      const mark = withComputedHref(styleOf(MARK, context) ?? style, extent);
      highlightsByPosition.set(range.from, add(createLayer('highlight', extent, Infinity, mark, MARK)));
    } else {
      // A `nested` range holds the theme of an embedded `RichString`, and so has the theme's priority.
      const selected = selectedBy(range);
      if (selected) selected.style = overrideStyle(selected.style, style);
      else add(createLayer('range', extent, range.from, style));
    }
  });
  return layers;
}
