import { isVoidTag } from '../../../core/model/html.js';
import { isBlock, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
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
import type { IndexedText } from '../select/located-text.js';
import type { Cut } from './cut-runs.js';
import { createLayer, isBuiltIn, isCallers, type Layer, type Runs } from './layers.js';
import { isOfBox, propertiesOf } from './properties.js';

/** Whether the style of a range that selected a tag or an argument can go on that one's own element. */
function canDress(layer: Layer, style: FlatStyle): boolean {
  const { piece, style: own = {} } = layer;
  if (layer.kind === 'highlight' || !isTag(piece) || !isBuiltIn(piece)) {
    // A user's component gets the props and the class that are meant for it. CSS is safer on a span around it.
    return (
      !makesElement(style) && !makesLink(style) && (!isUsersOwn(own) || !!(style.props || style.className))
    );
  }
  // Only a component can stand in for a link's element.
  if (piece.name === 'a' && typeof style.as === 'string') return style.as === 'a';
  if (piece.name === 'a') return !style.href || !(typeof own.wrap === 'function' || propsOf(own)?.to);
  if (makesLink(style)) return false;
  return isVoidTag(piece.name) ? !makesElement(style) : !style.wrap || isBlock(layer.piece);
}

/** Whether two ranges over the same text can be one element. */
function canShare(first: FlatStyle, second: FlatStyle): boolean {
  if ([first, second].some((style) => style.wrap || isUsersOwn(style) || addressIn(style.props)))
    return false;
  return first.as === second.as || !makesElement(first) || !makesElement(second);
}

function claim(layer: Layer, style: FlatStyle, { byRule }: StyledRange, order: number): void {
  const isForBlock = isBlock(layer.piece);
  // A block is its own paragraph.
  const own = isForBlock
    ? { ...style, css: mergeRecords(style.css, style.paragraph), paragraph: undefined }
    : style;
  if (layer.kind !== 'highlight') layer.isAddition = !!byRule && !isCallers(layer) && !isTag(layer.piece);
  layer.style = mergeStyles(layer.style, own);
  layer.order = order;
  layer.claims ??= new Map();
  for (const property of propertiesOf(style))
    if (!isForBlock || !isOfBox(property)) layer.claims.set(property, order);
}

/** The layers of a message: its containers', and then its ranges'. A range joins a layer that is there, where it can. */
export function toLayers(
  { tree, ranges }: IndexedText,
  { runs, containers }: Cut,
  context: Context,
): Layer[] {
  const layers = [...containers];
  const highlights = new Map<number, Layer>();
  const byExtent = new Map<number, Layer>();

  /** The layer of the tag, argument or highlight that a range is for. */
  function ownerOf({ from, to, isNode }: StyledRange): Layer | undefined {
    if (!isNode) return undefined;
    const index = firstWhere(tree.containers, (located) => located.from >= from);
    const located = tree.containers[index];
    return located?.from === from && located.to === to ? containers[index] : highlights.get(from);
  }

  const runsOf = ({ from, to }: Interval): Runs => ({
    firstRun: firstWhere(runs, (run) => run.to > from),
    endRun: firstWhere(runs, (run) => run.from >= to),
  });

  function addressed(style: FlatStyle, { firstRun, endRun }: Runs): FlatStyle {
    if (typeof style.href !== 'function') return style;
    const texts = runs
      .slice(firstRun, endRun)
      .map(({ content }) => (typeof content === 'string' ? content : ''));
    return withAddress(style, texts.join(''), context.report);
  }

  function add(layer: Layer): Layer {
    layer.isAddition = layer.kind === 'highlight';
    layers.push(layer);
    return layer;
  }

  function layerFor(range: StyledRange, extent: Runs, style: FlatStyle, owner: Layer | undefined): Layer {
    // An element around a highlight comes and goes with it, and so must keep to the text as that does.
    if (owner?.kind === 'highlight' && !makesLink(style))
      return add(createLayer('highlight', extent, Infinity, undefined));
    const key = extent.firstRun * (runs.length + 1) + extent.endRun;
    const last = byExtent.get(key);
    if (last && canShare(last.style!, style)) return last;
    const layer = add(createLayer('range', extent, range.from, undefined));
    byExtent.set(key, layer);
    return layer;
  }

  /** Puts a range's style on the element of the tag that it selected, or else on a layer of its own. */
  function override(range: StyledRange, extent: Runs, style: FlatStyle, order: number): void {
    const owner = ownerOf(range);
    if (owner && canDress(owner, style)) return claim(owner, style, range, order);
    let rest = style;
    if (owner && isBlock(owner.piece)) {
      // A link goes inside a block, and the CSS is still the block's.
      claim(owner, { css: style.css, paragraph: style.paragraph }, range, order);
      rest = { ...style, css: undefined, paragraph: undefined };
    }
    claim(layerFor(range, extent, rest, owner), rest, range, order);
  }

  ranges.forEach((range, order) => {
    const extent = runsOf(range);
    if (extent.firstRun >= extent.endRun || range.kind === 'cleared') return;
    const style = addressed(range.style, extent);
    if (range.kind === 'override') override(range, extent, style, order);
    else if (range.kind === 'highlight') {
      const mark = addressed(styleOf(MARK, context) ?? style, extent);
      highlights.set(range.from, add(createLayer('highlight', extent, Infinity, mark, MARK)));
    } else {
      const owner = ownerOf(range);
      if (owner) owner.style = overrideStyle(owner.style, style);
      else add(createLayer('range', extent, range.from, style));
    }
  });
  return layers;
}
