import { type Container, isContainer, type Piece } from '../model/piece.js';
import type { FlatStyle } from '../model/style.js';
import { type Cascaded, type Node, styled } from '../model/styled-node.js';
import type { Context } from '../seams.js';
import { makesLink, withoutLink } from './links.js';
import { isUsersOwn } from './merge-styles.js';
import { isLink, styleOf, withResolvedLink } from './style-of.js';

/** A link that may have to be split. `piece` is its tag or argument, and is absent for the base style's link. */
interface OuterLink {
  readonly piece?: Container;
  readonly style: FlatStyle | undefined;
}

/** Whether the pieces hold a link inside a link. With `isInLink`, any link among them counts. */
export function nestsLinks(pieces: readonly Piece[], context: Context, isInLink: boolean): boolean {
  for (const piece of pieces) {
    if (!isContainer(piece)) continue;
    // The children are checked first: they are mostly text, and looking up a style costs more.
    if (!isInLink && !nestsLinks(piece.children, context, true)) continue;
    if (isLink({ piece, style: styleOf(piece, context) }) || nestsLinks(piece.children, context, isInLink))
      return true;
  }
  return false;
}

/**
 * HTML links cannot nest, so an outer link ends where an inner one starts, and resumes after it. A user's component is
 * never split. The cascade has the same rule; this version is for apps without the `selectors` feature.
 */
export function splitNestedLinks(pieces: readonly Piece[], context: Context): Cascaded {
  function split(siblings: readonly Piece[], outer?: OuterLink): Node[] {
    const nodes: Node[] = [];
    let part: Node[] | undefined;
    for (const piece of siblings) {
      if (nestsLinks([piece], context, true)) {
        nodes.push(splitInside(piece as Container, outer));
        part = undefined;
      } else if (part) part.push(piece);
      else {
        const style =
          outer && withResolvedLink(outer.style, outer.piece, outer.piece?.children ?? pieces, context);
        nodes.push(styled(style, (part = [piece]), outer?.piece));
      }
    }
    return nodes;
  }

  function splitInside(piece: Container, outer?: OuterLink): Node {
    const { children } = piece;
    const style = styleOf(piece, context);
    if (!isLink({ piece, style })) return styled(style, split(children, outer), piece);
    const isCut = nestsLinks(children, context, true) && !isUsersOwn(style);
    return styled(
      outer?.style && withoutLink(outer.style),
      isCut ? split(children, { piece, style }) : [piece],
    );
  }

  const { base } = context.theme;
  const isCut = makesLink(base) && !isUsersOwn(base);
  return isCut ? { nodes: split(pieces, { style: base }), base: undefined } : { nodes: split(pieces), base };
}
