import { isTag } from '../../../core/model/piece.js';
import { withoutLink } from '../../../core/theme/links.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import { isLink } from '../../../core/theme/style-of.js';
import { INHERENT, type Layer, type Runs } from './layer.js';
import { LINK } from './properties.js';
import { holdsAll, type Winners } from './winners.js';

function unlink(layer: Layer): Layer {
  let { piece } = layer;
  if (isTag(piece)) {
    const { href: _href, target: _target, ...attributes } = piece.attributes;
    piece = { ...piece, attributes, lostUrl: true };
  }
  return { ...layer, piece, style: layer.style && withoutLink(layer.style) };
}

/** A link's layer in parts: links where it `held`, and only its other styles between those. */
function split(link: Layer, held: readonly Runs[]): Layer[] {
  const rest = unlink(link);
  const starts = [link.firstRun, ...held.map(({ endRun }) => endRun)];
  return [
    ...held.map((runs) => ({ ...link, ...runs, isSplit: true })),
    ...starts.map((firstRun, index) => ({ ...rest, firstRun, endRun: held[index]?.firstRun ?? link.endRun })),
  ].filter(({ firstRun, endRun }) => firstRun < endRun);
}

/**
 * Decides which link each run is in. Links cannot nest, so one ends where a later one starts, and goes on after it.
 * Gives the layers, with each link that has lost some runs in its parts.
 */
export function decideLinks(layers: readonly Layer[], winners: Winners): readonly Layer[] {
  const links = layers.filter(isLink);
  if (links.length < 2) return layers;
  const entries = links.map((layer) => ({ layer, name: LINK, order: layer.claims?.get(LINK) ?? INHERENT }));
  winners.decide(LINK, entries);
  // A user's component is never cut. It keeps all of its text, unless it has lost all of it.
  for (const entry of entries) {
    const { layer } = entry;
    if (isUsersOwn(layer.style) && winners.heldBy(layer, LINK).length) winners.award(LINK, entry);
  }
  return layers.flatMap((layer) => {
    const held = isLink(layer) && winners.heldBy(layer, LINK);
    return !held || holdsAll(layer, held) ? layer : split(layer, held);
  });
}
