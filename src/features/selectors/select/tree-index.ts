import { contentOf, type Offsets } from '../../../core/model/layout-space.js';
import { type Container, isBlock, isContainer, type Piece } from '../../../core/model/piece.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { insideGrapheme } from '../../../core/support/graphemes.js';
import type { Writable } from '../../../core/support/objects.js';
import type { Interval } from './intervals.js';

/**
 * A part of a message, measured in two ways. `start` and `end` are offsets in the plain text.
 * `from` and `to` are positions in the tree, where each opening tag, closing tag and element also counts as one.
 * Positions tell the end of `<b>a</b>`'s content from the place after the tag, and give an empty tag an inside.
 */
export interface Stretch extends Offsets, Interval {}

/** A piece and its place. A container includes its opening and closing tags. */
export interface LocatedPiece<T extends Piece = Piece> extends Stretch {
  readonly piece: T;
  readonly children: readonly LocatedPiece[];
  /** For a text beside the edge of a block: the text without the white space that only lays out the source. */
  readonly content: Stretch | undefined;
}

/** The offsets and positions of all of a message's pieces. Styling moves nothing, so one index serves every rule. */
export interface TreeIndex extends Stretch {
  readonly pieces: readonly Piece[];
  readonly text: string;
  readonly children: readonly LocatedPiece[];
  /** Every string piece, in order. */
  readonly texts: readonly LocatedPiece<string>[];
  /** Every container, outer before inner. */
  readonly containers: readonly LocatedPiece<Container>[];
  /** The offsets at which a block starts or ends, in order. */
  readonly blockEdges: readonly number[];
  readonly isInsideGrapheme: (offset: number) => boolean;
  /** The offset of each grapheme, then the end of the text. Filled in on first use. */
  graphemeEdges?: number[];
  /** The containers by tag name, class, id and argument name. `find-containers.ts` fills this in on first use. */
  containersByKey?: Map<string, LocatedPiece<Container>[]>;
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

    start: 0,
    end: text.length,
    from: 0,
    to: position,
  };
}

function graphemeEdgesOf(tree: TreeIndex): readonly number[] {
  if (!tree.graphemeEdges) {
    tree.graphemeEdges = [];
    for (let offset = 0; offset <= tree.end; offset++)
      if (!tree.isInsideGrapheme(offset)) tree.graphemeEdges.push(offset);
  }
  return tree.graphemeEdges;
}

/** The number of graphemes that start before an offset. */
export const graphemesBefore = (tree: TreeIndex, offset: number): number =>
  firstWhere(graphemeEdgesOf(tree), (edge) => edge >= offset);

/** The offset `count` graphemes away from the first grapheme boundary at or after `offset`, or the end of the text. */
export const edgeFrom = (tree: TreeIndex, offset: number, count: number): number =>
  graphemeEdgesOf(tree)[graphemesBefore(tree, offset) + count] ?? tree.end;

/** The offset `count` graphemes after `start`, clamped between `start` and `end`. */
export const offsetIn = (tree: TreeIndex, start: number, end: number, count: number): number =>
  count > 0 ? Math.min(edgeFrom(tree, start, Math.ceil(count)), end) : start;
