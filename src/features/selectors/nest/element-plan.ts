import { type Container, isBlock, isReading, isRuby, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { Styled } from '../../../core/model/styled-node.js';
import { needsIsolation } from '../../../core/render/isolation.js';
import type { Context } from '../../../core/seams.js';
import { makesElement } from '../../../core/theme/merge-styles.js';
import { isLink } from '../../../core/theme/style-of.js';
import { shapesBox } from '../cascade/declarations.js';
import type { Layer, Runs } from '../cascade/layers.js';

/** An element to put around some runs. A plan that crosses another may be split, and so give several elements. */
export interface ElementPlan extends Runs {
  /** The layer that the style comes from. `kind`, `piece` and `position` are the layer's, unless `isPushedDown`. */
  readonly layer: Layer;
  readonly kind: Layer['kind'];
  readonly piece: Container | undefined;
  readonly position: number;
  /** The layer's style, less the properties that `pushDown` has moved to other plans. */
  style: FlatStyle | undefined;
  /** Whether `pushDown` made the plan, to carry one property on some of the layer's runs. */
  readonly isPushedDown: boolean;
  /** How bad it is to split the element. See `splitCostOf`. */
  splitCost: number;
  /** Whether a user's element or component is inside. React would remount it if an element around it came or went. */
  holdsState: boolean;
  /** Whether `groupRuns` is filling one of the plan's elements. */
  isOpen: boolean;
}

/** An element that was made from a plan. */
export interface PlannedElement extends Styled {
  readonly plan: ElementPlan;
  style: FlatStyle | undefined;
}

export function planOf(layer: Layer): ElementPlan {
  const { kind, piece, position, style, firstRun, endRun } = layer;
  return {
    layer,
    kind,
    piece,
    position,
    style,
    firstRun,
    endRun,
    isPushedDown: false,
    splitCost: 0,
    holdsState: false,
    isOpen: false,
  };
}

// Where two plans cross, the one with the lower cost is split.
const HIGHLIGHT_COST = 0;
/** A range that only sets CSS on text. */
const SPAN_COST = 1;
/** A tag or an argument that only sets CSS on text. */
const TAG_COST = 2;
/** An element with padding, a border, a class or props, whose halves would not look like the whole. */
const BOX_COST = 3;
/** An indivisible element that a range made, or a part of a link that is split already. */
export const INDIVISIBLE_RANGE_COST = 4;
/** An indivisible element that a tag or an argument made. */
export const INDIVISIBLE_TAG_COST = 5;
const BLOCK_COST = 6;

/** Whether splitting would change an element's meaning: a link, a quotation, a ruby, or one that a style names. */
export function isIndivisible(element: Pick<Styled, 'piece' | 'style'>): boolean {
  const { piece, style } = element;
  return (
    makesElement(style) ||
    isLink(element) ||
    isRuby(piece) ||
    isReading(piece) ||
    (isTag(piece) && piece.name === 'q')
  );
}

export function splitCostOf(plan: ElementPlan, context: Context): number {
  const { kind, piece, style, layer } = plan;
  if (kind === 'highlight') return HIGHLIGHT_COST;
  if (isBlock(piece)) return BLOCK_COST;
  // The halves of a `<bdi>` would each be reordered on their own.
  if (needsIsolation(piece, context) || isIndivisible(plan))
    return kind === 'range' || layer.isSplit ? INDIVISIBLE_RANGE_COST : INDIVISIBLE_TAG_COST;
  if (style?.className || style?.props) return BOX_COST;
  for (const name in style?.css) if (shapesBox(name)) return BOX_COST;
  return kind === 'range' ? SPAN_COST : TAG_COST;
}
