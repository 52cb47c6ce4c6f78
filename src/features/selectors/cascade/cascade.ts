import { isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import type { Context } from '../../../core/seams.js';
import { withoutLink } from '../../../core/theme/links.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import { isLink, withThemeLink } from '../../../core/theme/style-of.js';
import type { IndexedText } from '../select/styled-ranges.js';
import {
  declarationsOf,
  LINK,
  pickWinners,
  runsKeptBy,
  type StyleDeclaration,
  type Winners,
} from './declarations.js';
import { createLayer, type Layer, type Runs, splitIntoRuns, type TextRun, THEME_PRIORITY } from './layers.js';
import { addRangeLayers } from './range-layers.js';

/** A message's runs and layers, with the winner of each property on each run. */
export interface Cascade {
  readonly runs: readonly TextRun[];
  /** The base, then the containers from outer to inner, then the ranges. */
  readonly layers: readonly Layer[];
  /** The base's layer. A base that is a link may be split, and its parts are then ordinary layers. */
  readonly base: Layer | undefined;
  readonly declarations: readonly StyleDeclaration[];
  readonly winners: Winners;
}

/** Decides which layer wins each property on each run. `nest` then builds elements that show the winners. */
export function cascade(text: IndexedText, baseStyle: FlatStyle | undefined, context: Context): Cascade {
  const split = splitIntoRuns(text, context);
  const { runs } = split;
  const base = baseStyle && createLayer('container', { firstRun: 0, endRun: runs.length }, -1, baseStyle);
  const others = addRangeLayers(text, split, context);
  // Links are decided first, because the theme's `link` adds properties only to the links that remain.
  const layers = unnestLinks(base ? [base, ...others] : others);
  for (const layer of layers)
    if (layer !== base) layer.style = withThemeLink(layer.piece, layer.style, context);
  const declarations = declarationsOf(layers);
  const winners = pickWinners(declarations);
  return { runs, layers, base: layers[0] === base ? base : undefined, declarations, winners };
}

/** HTML forbids a link inside a link. So a link ends where a stronger one starts, and resumes after it. */
function unnestLinks(layers: readonly Layer[]): readonly Layer[] {
  const links = layers.filter(isLink);
  if (links.length < 2) return layers;
  const winners = pickLinks(links);
  return layers.flatMap((layer) => {
    const kept = isLink(layer) && runsKeptBy(winners, layer, LINK);
    return !kept || kept[0] === layer ? layer : splitLink(layer, kept);
  });
}

function pickLinks(links: readonly Layer[]): Winners {
  const declarations = links.map((layer): StyleDeclaration => ({
    layer,
    property: LINK,
    name: LINK,
    priority: layer.overrides?.get(LINK) ?? THEME_PRIORITY,
  }));
  const winners = pickWinners([...declarations]);
  // A user's component is never split: one that wins any run takes all of its runs. Among these the earliest wins.
  const promoted = declarations
    .filter(({ layer }) => isUsersOwn(layer.style) && runsKeptBy(winners, layer, LINK).length)
    .map((declaration, index) => ({ ...declaration, priority: Number.MAX_SAFE_INTEGER - index }));
  return promoted.length ? pickWinners([...declarations, ...promoted]) : winners;
}

/** Splits a link's layer into links on the `kept` runs, and layers with the rest of its style in the gaps. */
function splitLink(link: Layer, kept: readonly Runs[]): Layer[] {
  const gap = unlink(link);
  const gapStarts = [link.firstRun, ...kept.map(({ endRun }) => endRun)];
  return [
    ...kept.map(({ firstRun, endRun }) => ({ ...link, firstRun, endRun, isSplit: true })),
    ...gapStarts.map((firstRun, index) => ({
      ...gap,
      firstRun,
      endRun: kept[index]?.firstRun ?? link.endRun,
    })),
  ].filter(({ firstRun, endRun }) => firstRun < endRun);
}

function unlink(layer: Layer): Layer {
  let { piece } = layer;
  if (isTag(piece)) {
    const { href: _href, target: _target, ...attributes } = piece.attributes;
    piece = { ...piece, attributes, lostUrl: true };
  }
  return { ...layer, piece, style: layer.style && withoutLink(layer.style) };
}
