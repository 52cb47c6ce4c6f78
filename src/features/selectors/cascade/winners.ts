import { sort } from '../../../core/support/sort.js';
import { INHERENT, type Layer, outerFirst, type Runs } from './layer.js';

/** A layer's bid for a property. */
export interface Entry {
  readonly layer: Layer;
  /** The name that the layer sets it by, which may be a shorthand. */
  readonly name: string;
  readonly order: number;
}

/** Ranges go by their order. Before them come the base, tags and arguments, from outer to inner. */
const earlierFirst = (a: Entry, b: Entry): number => a.order - b.order || outerFirst(a.layer, b.layer);

/** Whether a rule or `.style()` made an entry. Such a one replaces what came before, where tags would compound. */
export const replaces = ({ order }: Entry): boolean => order !== INHERENT;

/** For each run, the entry that wins each property there. */
export class Winners {
  readonly #rows: Map<string, Entry>[] = [];
  readonly #properties = new Set<string>();

  /** Later wins. */
  decide(property: string, entries: Entry[]): void {
    this.#properties.add(property);
    sort(entries, earlierFirst);
    for (let next = entries.length - 1; next >= 0; next--) {
      const entry = entries[next]!;
      for (let index = entry.layer.firstRun; index < entry.layer.endRun;) {
        const row = (this.#rows[index] ??= new Map<string, Entry>());
        const winner = row.get(property);
        if (!winner) row.set(property, entry);
        // All of a winner's runs are decided. Skipping them keeps many wide ranges linear.
        index = winner?.layer.endRun ?? index + 1;
      }
    }
  }

  /** Gives an entry all of its layer's runs, whatever has won there. */
  award(property: string, entry: Entry): void {
    for (let index = entry.layer.firstRun; index < entry.layer.endRun; index++)
      this.#rows[index]!.set(property, entry);
  }

  has(property: string): boolean {
    return this.#properties.has(property);
  }

  on(runIndex: number): ReadonlyMap<string, Entry> | undefined {
    return this.#rows[runIndex];
  }

  /** The runs of a layer on which no other has won a property, or none that `counts`. */
  heldBy(layer: Layer, property: string, counts?: (winner: Entry) => boolean): Runs[] {
    const held: Runs[] = [];
    let firstRun = layer.firstRun;
    for (let index = firstRun; index < layer.endRun;) {
      const winner = this.#rows[index]?.get(property);
      if (!winner || winner.layer === layer || counts?.(winner) === false) index++;
      else {
        if (firstRun < index) held.push({ firstRun, endRun: index });
        firstRun = index = winner.layer.endRun;
      }
    }
    if (firstRun < layer.endRun) held.push({ firstRun, endRun: layer.endRun });
    return held;
  }
}

/** A table that has been decided. */
export type Table = Pick<Winners, 'has' | 'on' | 'heldBy'>;

export const holdsAll = ({ firstRun, endRun }: Runs, [held]: readonly Runs[]): boolean =>
  held?.firstRun === firstRun && held.endRun === endRun;
