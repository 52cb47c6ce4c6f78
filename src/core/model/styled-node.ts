import type { Container, Piece } from './piece.js';
import type { FlatStyle } from './style.js';

/** An element that is yet to be created, with its final style. */
export interface Styled {
  readonly type: 'styled';
  /** The tag or argument that the element shows, wholly or in part. */
  readonly piece: Container | undefined;
  readonly style: FlatStyle | undefined;
  readonly children: readonly Node[];
  /** The `wrapper` is for `<RichText>`'s props. An `addition` exists only for a highlight or a rule. */
  readonly role?: 'wrapper' | 'addition' | undefined;
  /** The name to make the React key from, in place of the piece's name. */
  readonly key?: string | undefined;
}

/** The renderer's input. A tag or argument that is still a `Piece` gets its style straight from the theme. */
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

/** Turns nodes back into pieces, and drops their styles. */
export const unstyled = (nodes: readonly Node[]): Piece[] =>
  nodes.flatMap((node) => {
    if (typeof node === 'string' || node.type !== 'styled') return node;
    const children = unstyled(node.children);
    return node.piece ? { ...node.piece, children } : children;
  });

/** The result of the cascade: a message with its final styles. */
export interface Cascaded {
  readonly nodes: readonly Node[];
  /** The part of the base style that goes on an element around the whole message. */
  readonly base: FlatStyle | undefined;
  /** The names of the tags that a selector has matched. These are not reported as `unknown-tag`, even with no style. */
  readonly selectedTags?: ReadonlySet<string> | undefined;
}
