import { BUILT_IN_TAGS } from '../../../core/model/html.js';
import { type Container, type ElementPiece, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { hasElement, makesElement } from '../../../core/theme/merge-styles.js';
import type { Interval } from '../select/intervals.js';

/** The smallest unit of the cascade: a text that no tag and no range starts or ends in, an element, or an empty tag. */
export interface Run extends Interval {
  readonly content: string | ElementPiece;
  /** The first position inside the block that it is in. */
  readonly blockStart: number;
  /** The ruby that it is in. */
  readonly ruby: Layer | undefined;
}

/** Some runs side by side, by their indexes. `endRun` is the first that is not among them. */
export interface Runs {
  readonly firstRun: number;
  readonly endRun: number;
}

/** The order of what no rule and no `.style()` has set: the base, tags and arguments. */
export const INHERENT = -1;

/** A style over some runs: that of the base, a tag, an argument, a highlight or a range. */
export interface Layer extends Runs {
  endRun: number;
  readonly kind: 'container' | 'highlight' | 'range';
  readonly piece: Container | undefined;
  /** Where it starts in the tree. Of two layers over the same runs, the earlier is the outer. */
  readonly position: number;
  style: FlatStyle | undefined;
  /** The properties that ranges have set on it, each with its order: that range's place in the list. */
  claims: Map<string, number> | undefined;
  /** The order of the last such range. */
  order: number;
  /** It would have no element but for a highlight or a rule. */
  isAddition: boolean;
  /** It is one of the parts of a link that a later one has cut. */
  readonly isSplit: boolean;
}

export function createLayer(
  kind: Layer['kind'],
  { firstRun, endRun }: Runs,
  position: number,
  style: FlatStyle | undefined,
  piece?: Container,
): Layer {
  return {
    kind,
    piece,
    firstRun,
    endRun,
    position,
    style,
    claims: undefined,
    order: INHERENT,
    isAddition: false,
    isSplit: false,
  };
}

const KINDS_INWARDS = ['range', 'highlight', 'container'];

/** Orders layers from outer to inner, by where they start in the tree. */
export const outerFirst = (
  a: Pick<Layer, 'kind' | 'position'>,
  b: Pick<Layer, 'kind' | 'position'>,
): number => a.position - b.position || KINDS_INWARDS.indexOf(a.kind) - KINDS_INWARDS.indexOf(b.kind);

export const isBuiltIn = (piece: Container | undefined): boolean =>
  isTag(piece) && BUILT_IN_TAGS.has(piece.name);

/** Whether it has an element that the message, the theme or `.style()` asked for. */
export const isCallers = ({ piece, style, isAddition }: Layer): boolean =>
  !isAddition && (isBuiltIn(piece) || hasElement(style) || makesElement(style));
