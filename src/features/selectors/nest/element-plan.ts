import type { Container } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { Styled } from '../../../core/model/styled-node.js';
import type { Layer, Runs } from '../cascade/layers.js';

/** What puts elements around some runs: a layer, or a property that a layer has handed down. */
export interface Frame extends Runs {
  /** The layer that it shows. */
  readonly layer: Layer;
  readonly kind: Layer['kind'];
  readonly piece: Container | undefined;
  readonly position: number;
  style: FlatStyle | undefined;
  /** It carries a property that its layer has handed down. */
  readonly isInner: boolean;
  firmness: number;
  /** Whether a user's element or component is inside it, which must not be mounted again. */
  holdsState: boolean;
  /** Whether an element of it is open, while runs are grouped. */
  isOpen: boolean;
}

/** An element of a frame. A frame that is cut has several. */
export interface Framed extends Styled {
  readonly frame: Frame;
  style: FlatStyle | undefined;
}

export function frameOf(layer: Layer): Frame {
  const { kind, piece, position, style, firstRun, endRun } = layer;
  return {
    layer,
    kind,
    piece,
    position,
    style,
    firstRun,
    endRun,
    isInner: false,
    firmness: 0,
    holdsState: false,
    isOpen: false,
  };
}

/** A frame just inside a layer's own, for a style that it hands down to some of its runs. */
export const innerFrameOf = (layer: Layer, { firstRun, endRun }: Runs, style: FlatStyle): Frame => ({
  ...frameOf(layer),
  kind: layer.kind === 'container' ? 'range' : layer.kind,
  piece: undefined,
  position: layer.position + 1,
  style,
  firstRun,
  endRun,
  isInner: true,
});
