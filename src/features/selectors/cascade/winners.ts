import { covers, type Interval, subtract, topmost } from '../../../core/support/intervals.js';
import { addTo } from '../../../core/support/objects.js';
import { sort } from '../../../core/support/sort.js';
import type { Layer, Win } from './layer.js';

/** For each property that a range sets, the runs on which it does, in order. */
export type Winners = ReadonlyMap<string, readonly Win[]>;

/** Later wins, property by property. Each layer is told what it won. */
export function pickWinners(layers: readonly Layer[]): Winners {
  const winners = new Map<string, Win[]>();
  for (const layer of layers) {
    layer.wins = undefined;
    layer.claims?.forEach((order, property) =>
      addTo(winners, property, { from: layer.from, to: layer.to, property, order, layer }),
    );
  }
  winners.forEach((claims, property) => {
    const wins = topmost(sort(claims, (a, b) => a.order - b.order));
    for (const win of wins) (win.layer.wins ??= []).push(win);
    winners.set(property, wins);
  });
  return winners;
}

/** The runs on which a layer's value for a property holds. What no range gave it holds where no range sets another. */
export function heldBy(layer: Layer, property: string, winners: Winners): Interval[] {
  if (layer.claims?.has(property)) return layer.wins?.filter((win) => win.property === property) ?? [];
  return subtract({ from: layer.from, to: layer.to }, winners.get(property) ?? []);
}

export const holdsAll = (layer: Layer, held: readonly Interval[]): boolean =>
  !!held[0] && covers(held[0], layer);
