import { isTag } from '../../../core/model/piece.js';
import { subtract } from '../../../core/support/intervals.js';
import { withoutLink } from '../../../core/theme/links.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import { isLink, type Layer } from './layer.js';
import { heldBy, holdsAll, pickWinners } from './winners.js';
import { LINK } from './properties.js';

function unlink(layer: Layer): Layer {
  let { piece } = layer;
  if (isTag(piece)) {
    const { href: _href, target: _target, ...attributes } = piece.attributes;
    piece = { ...piece, attributes, lostUrl: true };
  }
  const claims = layer.claims && new Map([...layer.claims].filter(([property]) => property !== LINK));
  return { ...layer, piece, claims, style: layer.style && withoutLink(layer.style) };
}

export const claimsLink = (layers: readonly Layer[]): boolean =>
  layers.some(({ claims }) => claims?.has(LINK));

/** Links cannot nest, so a link ends where a later one starts, and goes on after it. Its other styles go on throughout. */
export function splitLinks(layers: readonly Layer[]): readonly Layer[] {
  if (!claimsLink(layers)) return layers;
  const winners = pickWinners(layers);
  return layers.flatMap((layer) => {
    if (!isLink(layer)) return layer;
    const held = heldBy(layer, LINK, winners);
    // A user's component is never cut. It keeps all of its text, unless it has lost all of it.
    if (holdsAll(layer, held) || (held.length && isUsersOwn(layer.style))) return layer;
    return [
      ...held.map(({ from, to }) => ({ ...layer, from, to, isSplit: true })),
      ...subtract(unlink(layer), held),
    ];
  });
}
