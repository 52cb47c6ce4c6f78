import {
  append,
  type Container,
  type Piece,
  type StyledRange,
  type StyledText,
} from '../../../core/model/piece.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { addTo } from '../../../core/support/objects.js';
import { covers, type Interval, itemAt, subtract } from '../select/intervals.js';
import { shift } from '../select/styled-ranges.js';
import type { LocatedPiece } from '../select/tree-index.js';

/** An interval of old positions, and the new ones that it moved to. For inserted content, `from` equals `to`. */
interface Move extends Interval {
  readonly target: Interval;
  /** Inserted content takes the styles of the ranges that covered all of these old positions. */
  readonly stylesFrom?: Interval | undefined;
}

/** New content, and the number of positions that it takes. */
export interface Insertion extends StyledText {
  readonly size: number;
}

/**
 * Makes an edited copy of some pieces, from left to right. The builder records where each old position went,
 * so that every edit shifts the styled ranges in the same way.
 */
export class Builder {
  #pieces: Piece[] = [];
  #position = 0;
  readonly #moves: Move[] = [];
  readonly #inserted: StyledRange[] = [];
  /** The copies of each container that was entered, by its old position. */
  readonly #copies = new Map<number, Interval[]>();

  /** Copies a whole piece, or the part of a text that is `within` some positions. */
  copy({ piece, from, to }: LocatedPiece, within: Interval = { from, to }): void {
    const first = Math.max(from, within.from);
    const last = Math.min(to, within.to);
    if (first >= last) return;
    append(this.#pieces, typeof piece === 'string' ? piece.slice(first - from, last - from) : piece);
    this.#advance(first, last, last - first);
  }

  /** Adds `piece` in place of a container, with the children that `fill` adds. `within` says which part is copied. */
  enter(located: Interval, piece: Container, fill: () => void, within = located): void {
    const siblings = this.#pieces;
    const from = this.#position;
    // Of the copies of a split container, only the first has the old opening tag, and only the last the closing tag.
    if (within.from <= located.from) this.#advance(located.from, located.from + 1, 1);
    else this.#position++;
    this.#pieces = [];
    fill();
    siblings.push({ ...piece, children: this.#pieces });
    this.#pieces = siblings;
    if (within.to >= located.to) this.#advance(located.to - 1, located.to, 1);
    else this.#position++;
    addTo(this.#copies, located.from, { from, to: this.#position });
  }

  /** Inserts content at an old position. Without `stylesFrom`, no existing range styles the content. */
  insert({ pieces, ranges, size }: Insertion, at: number, stylesFrom?: Interval): void {
    for (const piece of pieces) append(this.#pieces, piece);
    for (const range of ranges) this.#inserted.push(shift(range, this.#position));
    if (size) this.#advance(at, at, size, stylesFrom);
  }

  /** The new pieces, with the old ranges shifted onto them and the inserted ones after those. */
  finish(ranges: readonly StyledRange[]): StyledText {
    const insertions = this.#moves.filter(({ from, to }) => from === to);
    const newText = insertions.map(({ target }) => target);
    const separators = insertions.flatMap(({ target, stylesFrom }) => (stylesFrom ? [] : target));
    const shifted = ranges.flatMap((range) => {
      const nodes = range.isNode && this.#shiftNode(range);
      if (nodes) return nodes;
      // The container is gone. An embedded theme's style for it goes too, while an override stays on its text.
      if (range.isNode && range.kind === 'nested') return [];
      // No range covers a separator, and new text has not been through `mapText` yet.
      const target = this.#shiftText(range);
      return target
        ? subtract({ ...range, ...target, isNode: false }, range.kind === 'mapped' ? newText : separators)
        : [];
    });
    return { pieces: this.#pieces, ranges: [...shifted, ...this.#inserted] };
  }

  #advance(from: number, to: number, size: number, stylesFrom?: Interval): void {
    this.#moves.push({
      from,
      to,
      target: { from: this.#position, to: (this.#position += size) },
      stylesFrom,
    });
  }

  /** Moves a range that selected a container to each copy of that container. Gives `undefined` if none is left. */
  #shiftNode(range: StyledRange): StyledRange[] | undefined {
    const copies = this.#copies.get(range.from);
    if (copies) return copies.map((copy) => ({ ...range, ...copy }));
    const move = itemAt(this.#moves, range.from);
    return move && covers(move, range) ? [shift(range, move.target.from - move.from)] : undefined;
  }

  /** The new positions of what remains of a range, with the inserted content that takes its style. */
  #shiftText(range: Interval): Interval | undefined {
    const moves = this.#moves;
    const isInRange = ({ from, to, stylesFrom }: Move): boolean =>
      (from < range.to && to > range.from) || (!!stylesFrom && covers(range, stylesFrom));
    let first = firstWhere(moves, ({ to }) => to >= range.from);
    let last = firstWhere(moves, ({ from }) => from > range.to) - 1;
    while (first <= last && !isInRange(moves[first]!)) first++;
    while (first <= last && !isInRange(moves[last]!)) last--;
    if (first > last) return undefined;
    const start = moves[first]!;
    const end = moves[last]!;
    return {
      from: start.target.from + Math.max(range.from - start.from, 0),
      to: end.target.to - Math.max(end.to - range.to, 0),
    };
  }
}
