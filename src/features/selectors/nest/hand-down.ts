import { isTag } from '../../../core/model/piece.js';
import type { Interval } from '../../../core/support/intervals.js';
import { pickProperties } from '../../../core/theme/merge-styles.js';
import { createLayer, isBlockLayer, isLink, type Layer } from '../cascade/layer.js';
import { heldBy, holdsAll, type Winners } from '../cascade/winners.js';
import { COMPOUNDING } from '../cascade/properties.js';

type Css = Readonly<Record<string, unknown>>;

const UNDERLINED = { textDecoration: 'underline' };
const STRUCK = { textDecoration: 'line-through' };
const SMALLER = { fontSize: 'smaller' };

/** What browsers give elements, of the compounding properties. */
const BROWSER_CSS = /* @__PURE__ */ new Map<unknown, Css>([
  ['u', UNDERLINED],
  ['ins', UNDERLINED],
  ['s', STRUCK],
  ['strike', STRUCK],
  ['del', STRUCK],
  ['small', SMALLER],
  ['sub', SMALLER],
  ['sup', SMALLER],
  ['big', { fontSize: 'larger' }],
]);

const RESET: Css = { textDecoration: 'none', fontSize: '1em' };

function browserCssOf(layer: Layer): Css | undefined {
  const { piece, style } = layer;
  if (typeof style?.wrap === 'function') return undefined;
  if (isLink(layer)) return UNDERLINED;
  return BROWSER_CSS.get(style?.wrap?.type ?? style?.as ?? (isTag(piece) && piece.name));
}

function declares({ style }: Layer, property: string): boolean {
  return (
    style?.css?.[property] !== undefined ||
    (property === 'textDecoration' && style?.css?.textDecorationLine !== undefined)
  );
}

const isRelative = (size: unknown): boolean => /[\d.](em|ex|ch|%)|er$/.test(String(size));

/** Takes a property off a layer's element, and gives layers that set it on the runs where it `held`. */
function handDown(layer: Layer, property: string, held: readonly Interval[], isBase: boolean): Layer[] {
  const css = layer.style?.css;
  const implied = browserCssOf(layer)?.[property];
  // A line's colour and pattern count only on the element that draws it.
  const goesDown = (name: string): boolean => name.startsWith(property) && !name.endsWith('Adjust');
  const pushed = {
    ...(!declares(layer, property) && { [property]: implied }),
    ...pickProperties(css, goesDown),
  };
  let rest = pickProperties(css, (name) => !goesDown(name));
  if (implied || (isBlockLayer(layer) && property === 'fontSize'))
    rest = { ...rest, [property]: RESET[property] };
  // A tag or the base keeps its element, so that nothing inside it is mounted again.
  layer.style = { ...layer.style, css: layer.piece || isBase ? (rest ?? {}) : rest };
  return held.map((runs) => createLayer('range', runs, layer.position + 1, { css: pushed }));
}

/**
 * Where a layer loses a compounding property on some of its runs, new layers set it on the others. Those are given back.
 * So a pill or a link is still one element.
 */
export function pushDown(layers: readonly Layer[], winners: Winners, base?: Layer): Layer[] {
  function canLose(layer: Layer, property: string): boolean {
    if (layer.kind === 'highlight') return false;
    // The fixed size of a block, or of the whole message, is what `em` is measured against.
    if (property === 'fontSize' && (layer === base || isBlockLayer(layer)))
      return isRelative(layer.style?.css?.fontSize);
    return declares(layer, property) || !!browserCssOf(layer)?.[property];
  }

  const pushed: Layer[] = [];
  for (const property of COMPOUNDING) {
    if (!winners.has(property)) continue;
    for (const layer of base ? [base, ...layers] : layers) {
      const held = canLose(layer, property) && heldBy(layer, property, winners);
      if (held && !holdsAll(layer, held))
        for (const inner of handDown(layer, property, held, layer === base)) pushed.push(inner);
    }
  }
  return pushed;
}
