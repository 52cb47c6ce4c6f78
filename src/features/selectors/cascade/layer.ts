import { BUILT_IN_TAGS } from '../../../core/model/html.js';
import { type Container, type ElementPiece, isBlock, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { Interval } from '../../../core/support/intervals.js';
import { makesLink } from '../../../core/theme/links.js';
import { addressOf } from '../../../core/theme/style-of.js';

/** The smallest unit of the cascade: a text that no tag and no range starts or ends in, an element, or an empty tag. */
export interface Run extends Interval {
  readonly content: string | ElementPiece;
  /** The first position inside the block that it is in. */
  readonly blockStart: number;
  /** The layers that it must be inside. */
  readonly layers: Layer[];
}

/** A property that a layer won, on some runs. */
export interface Win extends Interval {
  readonly property: string;
  /** The place in the list of the range that set it. */
  readonly order: number;
  readonly layer: Layer;
}

/** What may become an element: a tag, an argument, a highlight or a range. `from` and `to` count runs. */
export interface Layer extends Interval {
  to: number;
  readonly kind: 'container' | 'highlight' | 'range';
  readonly piece: Container | undefined;
  /** Where it starts in the tree. Of two layers over the same runs, the earlier goes outside. */
  readonly position: number;
  style: FlatStyle | undefined;
  /** The properties that ranges have set on it, each with that range's place in the list. */
  claims: Map<string, number> | undefined;
  /** The place of the last such range. */
  order: number;
  wins: Win[] | undefined;
  firmness: number;
  /** Whether an element of it is open, while runs are grouped. */
  isOpen: boolean;
  /** It is one of the parts of a link that a later one has cut. */
  readonly isSplit?: boolean;
}

export function createLayer(
  kind: Layer['kind'],
  { from, to }: Interval,
  position: number,
  style: FlatStyle | undefined,
  piece?: Container,
): Layer {
  return {
    kind,
    piece,
    from,
    to,
    position,
    style,
    claims: undefined,
    order: -1,
    wins: undefined,
    firmness: 0,
    isOpen: false,
  };
}

export const isBuiltIn = (piece: Container | undefined): boolean =>
  isTag(piece) && BUILT_IN_TAGS.has(piece.name);

export const isLink = ({ piece, style }: Pick<Layer, 'piece' | 'style'>): boolean =>
  makesLink(style) || addressOf(piece, style) !== undefined;

export const isBlockLayer = ({ piece }: Layer): boolean => isBlock(piece);
