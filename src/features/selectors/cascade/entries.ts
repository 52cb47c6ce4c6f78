import { builtInLookOf } from './built-in-looks.js';
import type { Entry } from './declarations.js';
import { INHERENT, type Layer } from './layers.js';
import { LINK, propertiesOf, shorthandsOf } from './properties.js';

/** These may compound, so a shorthand bids for them even where no style names them. */
const MAIN_LONGHANDS: readonly string[] = ['backgroundColor', 'fontSize', 'textDecorationLine'];

/** Each layer's bids for all that it sets: by a range, by its own style or by its built-in look. */
export function entriesOf(layers: readonly Layer[]): Entry[] {
  const entries: Entry[] = [];
  let longhands = MAIN_LONGHANDS;

  function bid(layer: Layer, name: string, order: number): void {
    if (name === LINK) return;
    entries.push({ layer, property: name, name, order });
    if (shorthandsOf(name).length && !longhands.includes(name)) longhands = [...longhands, name];
  }

  for (const layer of layers) {
    const { kind, style, claims } = layer;
    claims?.forEach((order, name) => bid(layer, name, order));
    // A highlight's own look lies over the result.
    if (kind === 'highlight') continue;
    if (style) for (const name of propertiesOf(style)) if (!claims?.has(name)) bid(layer, name, INHERENT);
    for (const name in builtInLookOf(layer)) bid(layer, name, INHERENT);
  }
  // A shorthand bids for each property that it sets.
  const count = entries.length;
  for (const property of longhands) {
    const shorthands = shorthandsOf(property);
    for (let index = 0; index < count; index++)
      if (shorthands.includes(entries[index]!.name)) entries.push({ ...entries[index]!, property });
  }
  return entries;
}
