import { sort } from '../select/sort.js';
import { INHERENT, type Layer, outerFirst, type Runs } from './layers.js';

/** A layer's bid for a property. */
export interface Entry {
  readonly layer: Layer;
  readonly property: string;
  /** The name that the layer sets it by, which may be a shorthand. */
  readonly name: string;
  readonly order: number;
}

/** For each run, the entries that have won there: one for each property. */
export type Winners = readonly (readonly Entry[] | undefined)[];

/** Ranges go by their order. Before them come the base, tags and arguments, from outer to inner. */
const laterFirst = (a: Entry, b: Entry): number => b.order - a.order || outerFirst(b.layer, a.layer);

/** Whether a rule or `.style()` made an entry. Such a one replaces what came before, where tags would compound. */
export const replaces = ({ order }: Entry): boolean => order !== INHERENT;

function winnerOf(row: Winners[number], property: string): Entry | undefined {
  if (row) for (const entry of row) if (entry.property === property) return entry;
  return undefined;
}

/** Later wins, property by property. */
export function pickWinners(entries: Entry[]): Winners {
  const rows: Entry[][] = [];
  for (const entry of sort(entries, laterFirst)) {
    for (let index = entry.layer.firstRun; index < entry.layer.endRun;) {
      const row = rows[index];
      const winner = winnerOf(row, entry.property);
      if (!row) rows[index] = [entry];
      else if (!winner) row.push(entry);
      // All of a winner's runs are decided. Skipping them keeps many wide ranges linear.
      index = winner?.layer.endRun ?? index + 1;
    }
  }
  return rows;
}

/** The runs of a layer on which no other has won a property, or none that `counts`. */
export function heldBy(
  winners: Winners,
  layer: Layer,
  property: string,
  counts?: (winner: Entry) => boolean,
): Runs[] {
  const held: Runs[] = [];
  let { firstRun } = layer;
  for (let index = firstRun; index < layer.endRun;) {
    const winner = winnerOf(winners[index], property);
    if (!winner || winner.layer === layer || counts?.(winner) === false) index++;
    else {
      if (firstRun < index) held.push({ firstRun, endRun: index });
      firstRun = index = winner.layer.endRun;
    }
  }
  if (firstRun === layer.firstRun) return [layer];
  if (firstRun < layer.endRun) held.push({ firstRun, endRun: layer.endRun });
  return held;
}

export const holdsAll = ({ firstRun, endRun }: Runs, [held]: readonly Runs[]): boolean =>
  held?.firstRun === firstRun && held.endRun === endRun;
