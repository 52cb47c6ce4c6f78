import type { FlatStyle } from '../../../core/model/style.js';
import type { Context } from '../../../core/seams.js';
import { withAddress } from '../../../core/theme/links.js';
import { withThemeLink } from '../../../core/theme/style-of.js';
import type { IndexedText } from '../select/located-text.js';
import { cutRuns } from './cut-runs.js';
import { type Entry, pickWinners, type Winners } from './declarations.js';
import { entriesOf } from './entries.js';
import { createLayer, type Layer, type Run } from './layers.js';
import { toLayers } from './range-layers.js';
import { splitLinks } from './split-links.js';

/** A message in which each run has its styles. */
export interface Decided {
  readonly runs: readonly Run[];
  /** Tags and arguments come from outer to inner, and ranges after them. */
  readonly layers: readonly Layer[];
  /** The base's layer, which is the first, unless a link has cut it. */
  readonly base: Layer | undefined;
  readonly entries: readonly Entry[];
  readonly winners: Winners;
}

/** Decides which layer wins each property on each run. Nothing after this compares two styles again. */
export function cascade(text: IndexedText, baseStyle: FlatStyle | undefined, context: Context): Decided {
  const cut = cutRuns(text, context);
  const { runs } = cut;
  const whole = { firstRun: 0, endRun: runs.length };
  const base =
    baseStyle && createLayer('container', whole, -1, withAddress(baseStyle, text.tree.text, context.report));
  const given = toLayers(text, cut, context);
  // Links go first, since the theme's `link` brings styles to those that are left.
  const layers = splitLinks(base ? [base, ...given] : given);
  for (const layer of layers)
    if (layer !== base) layer.style = withThemeLink(layer.piece, layer.style, context);
  const entries = entriesOf(layers);
  return {
    runs,
    layers,
    base: layers[0] === base ? base : undefined,
    entries,
    winners: pickWinners(entries),
  };
}
