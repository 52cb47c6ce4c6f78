import { isBlock } from '../../../core/model/piece.js';
import { addTo } from '../../../core/support/objects.js';
import { builtInLookOf } from './built-in-looks.js';
import { INHERENT, type Layer } from './layer.js';
import { LINK, MAIN_LONGHANDS, propertiesOf, shorthandsOf } from './properties.js';
import { type Entry, replaces, type Winners } from './winners.js';

/** All that the layers set, by the name that they set it by. */
function entriesOf(layers: readonly Layer[]): Map<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  for (const layer of layers) {
    const { kind, piece, style, claims } = layer;
    claims?.forEach((order, name) => addTo(entries, name, { layer, name, order }));
    // A highlight's own look lies over the result.
    if (kind === 'highlight') continue;
    const inherent = style ? propertiesOf(style, isBlock(piece)) : [];
    for (const name in builtInLookOf(layer)) inherent.push(name);
    for (const name of inherent)
      if (!claims?.has(name)) addTo(entries, name, { layer, name, order: INHERENT });
  }
  entries.delete(LINK);
  return entries;
}

/** Tags that stand in the order of the tree need no referee: CSS gives the inner one its way. */
const isContested = (entry: Entry): boolean => replaces(entry) || entry.layer.isSplit;

/** Decides each property but the link. A shorthand bids for every property that it sets. */
export function decideStyles(layers: readonly Layer[], winners: Winners): void {
  const entries = entriesOf(layers);
  entries.forEach((own, property) => {
    const longhand = MAIN_LONGHANDS.get(property);
    if (longhand && !entries.has(longhand)) entries.set(longhand, []);
    let rivals = own;
    for (const shorthand of shorthandsOf(property)) rivals = rivals.concat(entries.get(shorthand) ?? []);
    if (rivals.some(isContested)) winners.decide(property, rivals);
  });
}
