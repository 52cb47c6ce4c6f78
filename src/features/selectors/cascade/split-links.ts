import { isTag } from '../../../core/model/piece.js';
import { withoutLink } from '../../../core/theme/links.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import { isLink } from '../../../core/theme/style-of.js';
import { type Entry, heldBy, holdsAll, pickWinners, type Winners } from './declarations.js';
import { INHERENT, type Layer, type Runs } from './layers.js';
import { LINK } from './properties.js';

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
    ...held.map(({ firstRun, endRun }) => ({ ...link, firstRun, endRun, isSplit: true })),
    ...starts.map((firstRun, index) => ({ ...rest, firstRun, endRun: held[index]?.firstRun ?? link.endRun })),
  ].filter(({ firstRun, endRun }) => firstRun < endRun);
}

function pickLinks(links: readonly Layer[]): Winners {
  const entries = links.map((layer): Entry => ({
    layer,
    property: LINK,
    name: LINK,
    order: layer.claims?.get(LINK) ?? INHERENT,
  }));
  const winners = pickWinners([...entries]);
  // A user's component is never cut. It keeps all of its text, unless it has lost all of it.
  const whole = entries.filter(({ layer }) => isUsersOwn(layer.style) && heldBy(winners, layer, LINK).length);
  // The earliest of these goes first, and all before any other.
  const promoted = whole.map((entry, index) => ({ ...entry, order: Number.MAX_SAFE_INTEGER - index }));
  return promoted.length ? pickWinners([...entries, ...promoted]) : winners;
}

/** Links cannot nest, so one ends where a later one starts, and goes on after it. Its other styles go on throughout. */
export function splitLinks(layers: readonly Layer[]): readonly Layer[] {
  const links = layers.filter(isLink);
  if (links.length < 2) return layers;
  const winners = pickLinks(links);
  return layers.flatMap((layer) => {
    const held = isLink(layer) && heldBy(winners, layer, LINK);
    return !held || holdsAll(layer, held) ? layer : split(layer, held);
  });
}
