import { append, type Piece, type StyledRange, type StyledText } from '../../core/model/piece.js';
import type { Insertion } from '../selectors/edit/builder.js';
import { type IndexedText, shift } from '../selectors/select/styled-ranges.js';
import { indexTree, type TreeIndex } from '../selectors/select/tree-index.js';

/**
 * An `IndexedText` that stores only what was added to an earlier revision, and joins the additions on first read.
 * A chain of `concat` or `.style()` calls therefore takes linear time, where copying at each call would be quadratic.
 */
export class Revision implements IndexedText {
  /** The number of positions in the whole text. */
  readonly #size: number;
  #earlier: Revision | undefined;
  #added: StyledText;
  #tree: TreeIndex | undefined;

  private constructor(added: StyledText, size: number, tree?: TreeIndex, earlier?: Revision) {
    this.#added = added;
    this.#size = size;
    this.#tree = tree;
    this.#earlier = earlier;
  }

  static of({ tree, ranges }: IndexedText): Revision {
    return new Revision({ pieces: tree.pieces, ranges }, tree.to, tree);
  }

  withRanges(ranges: readonly StyledRange[]): Revision {
    return new Revision({ pieces: [], ranges }, this.#size, this.#tree, this);
  }

  followedBy({ pieces, ranges, size }: Insertion): Revision {
    const added = { pieces, ranges: ranges.map((range) => shift(range, this.#size)) };
    return new Revision(added, this.#size + size, undefined, this);
  }

  get tree(): TreeIndex {
    return (this.#tree ??= indexTree(this.#gather().pieces));
  }

  get ranges(): readonly StyledRange[] {
    return this.#gather().ranges;
  }

  /** Joins the chain of additions, and lets go of the earlier revisions. */
  #gather(): StyledText {
    if (!this.#earlier) return this.#added;
    const additions = [this.#added];
    for (let next: Revision | undefined = this.#earlier; next; next = next.#earlier)
      additions.push(next.#added);
    additions.reverse();
    const pieces: Piece[] = [];
    for (const addition of additions) for (const piece of addition.pieces) append(pieces, piece);
    this.#earlier = undefined;
    return (this.#added = { pieces, ranges: additions.flatMap(({ ranges }) => ranges) });
  }
}
