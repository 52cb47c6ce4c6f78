import type { Container, Piece } from './piece.js';
import type { FlatStyle } from './style.js';

/** An element to be, whose style the cascade has worked out. */
export interface Styled {
  readonly type: 'styled';
  /** The tag or argument that it shows all or part of. */
  readonly piece: Container | undefined;
  readonly style: FlatStyle | undefined;
  readonly children: readonly Node[];
  /** The element that `<RichText>`'s props ask for, or one that only a highlight or a rule has added. */
  readonly role?: 'wrapper' | 'addition' | undefined;
  /** The name that its key is made from, in place of its piece's. */
  readonly key?: string | undefined;
}

/** What the renderer takes. A container that is still a piece has the style that the theme gives it. */
export type Node = Piece | Styled;

export const styled = (
  style: FlatStyle | undefined,
  children: readonly Node[],
  piece?: Container,
): Styled => ({
  type: 'styled',
  piece,
  style,
  children,
});

/** Some nodes as pieces again, without their styles. */
export const unstyled = (nodes: readonly Node[]): Piece[] =>
  nodes.flatMap((node) => {
    if (typeof node === 'string' || node.type !== 'styled') return node;
    const children = unstyled(node.children);
    return node.piece ? { ...node.piece, children } : children;
  });

/** A message whose styles are worked out. */
export interface Cascaded {
  readonly nodes: readonly Node[];
  /** What is left of the base style, for an element around everything. */
  readonly base: FlatStyle | undefined;
  /** The names of the tags that a selector has found. Such a tag is no `unknown-tag`, even with no style. */
  readonly selectedTags?: ReadonlySet<string> | undefined;
}
