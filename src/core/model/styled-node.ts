import type { Container, Piece } from './piece.js';
import type { FlatStyle } from './style.js';

/** An element to be, whose style the cascade has worked out. */
export interface Styled {
  readonly type: 'styled';
  /** The tag or argument that it shows all or part of. */
  readonly piece: Container | undefined;
  readonly style: FlatStyle | undefined;
  /** The place in the list of the range that set each property. Paragraph properties are merged by it. */
  readonly claims: ReadonlyMap<string, number> | undefined;
  readonly children: readonly Node[];
}

/** What the renderer takes. A container that is still a piece has the style that the theme gives it. */
export type Node = Piece | Styled;

export const styled = (style: FlatStyle | undefined, children: readonly Node[]): Styled => ({
  type: 'styled',
  piece: undefined,
  style,
  claims: undefined,
  children,
});

/** A message whose styles are worked out. */
export interface Cascaded {
  readonly nodes: readonly Node[];
  /** What is left of the base style, for an element around everything. */
  readonly base: FlatStyle | undefined;
}
