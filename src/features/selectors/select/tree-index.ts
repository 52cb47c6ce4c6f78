import { contentOf, type Offsets } from '../../../core/model/layout-space.js';
import { type Container, isBlock, isContainer, type Piece } from '../../../core/model/piece.js';
import { insideGrapheme } from '../../../core/support/graphemes.js';
import type { Writable } from '../../../core/support/objects.js';
import type { Interval } from './intervals.js';

/**
 * A stretch of a message, measured two ways. `start` and `end` are offsets in the text.
 * `from` and `to` are positions in the tree, where each opener, closer and element also takes one:
 * they tell the end of `<b>a</b>`'s content from the place after it, and give an empty tag an inside.
 */
export interface Stretch extends Offsets, Interval {}

/** A piece and its place, its opener and closer included. */
export interface LocatedPiece<T extends Piece = Piece> extends Stretch {
  readonly piece: T;
  readonly children: readonly LocatedPiece[];
  /** For a text beside the edge of a block, the part of it that is more than layout. */
  readonly content: Stretch | undefined;
}

/** Where everything in a message is. Styling never changes it, so one serves every rule. */
export interface TreeIndex extends Stretch {
  readonly pieces: readonly Piece[];
  readonly text: string;
  readonly children: readonly LocatedPiece[];
  /** Every text, in order. */
  readonly texts: readonly LocatedPiece<string>[];
  /** Every container, outer before inner. */
  readonly containers: readonly LocatedPiece<Container>[];
  /** The offsets at which a block starts or ends, in order. */
  readonly blockEdges: readonly number[];
  readonly isInsideGrapheme: (offset: number) => boolean;
  /** Where each grapheme starts, and last where the text ends. The first that needs it fills it in. */
  graphemeEdges: number[] | undefined;
  /** The containers by each name that a selector can ask for. The first that asks fills it in. */
  byHandle: Map<string, LocatedPiece<Container>[]> | undefined;
}

const NO_CHILDREN: readonly LocatedPiece[] = [];

export function indexTree(pieces: readonly Piece[]): TreeIndex {
  const texts: LocatedPiece<string>[] = [];
  const containers: LocatedPiece<Container>[] = [];
  const blockEdges: number[] = [];
  let text = '';
  let position = 0;

  function visit(piece: Piece, index: number, siblings: readonly Piece[], parent?: Container): LocatedPiece {
    const located: Writable<LocatedPiece> = {
      piece,
      content: undefined,
      start: text.length,
      end: 0,
      from: position,
      to: 0,
      children: NO_CHILDREN,
    };
    if (typeof piece === 'string') {
      texts.push(located as LocatedPiece<string>);
      const content = contentOf(siblings, index, parent);
      if (content)
        located.content = {
          start: text.length + content.start,
          end: text.length + content.end,
          from: position + content.start,
          to: position + content.end,
        };
      text += piece;
      position += piece.length;
    } else if (isContainer(piece)) {
      containers.push(located as LocatedPiece<Container>);
      const hasEdges = isBlock(piece);
      if (hasEdges) blockEdges.push(text.length);
      position++;
      located.children = piece.children.map((child, at, children) => visit(child, at, children, piece));
      position++;
      if (hasEdges) blockEdges.push(text.length);
    } else position++;
    located.end = text.length;
    located.to = position;
    return located;
  }

  const children = pieces.map((piece, index) => visit(piece, index, pieces));
  return {
    pieces,
    text,
    children,
    texts,
    containers,
    blockEdges,
    isInsideGrapheme: insideGrapheme(text),
    graphemeEdges: undefined,
    byHandle: undefined,
    start: 0,
    end: text.length,
    from: 0,
    to: position,
  };
}
