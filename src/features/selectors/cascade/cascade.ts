import type { FlatStyle } from '../../../core/model/style.js';
import type { Cascaded } from '../../../core/model/styled-node.js';
import { MAX_DEPTH } from '../../../core/problems/refusal.js';
import { needsIsolation } from '../../../core/render/isolation.js';
import type { Context } from '../../../core/seams.js';
import { makesLink } from '../../../core/theme/links.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import { withThemeLink } from '../../../core/theme/style-of.js';
import type { LocatedText } from '../rules/located-text.js';
import { cutRuns } from './cut-runs.js';
import { firmnessOf } from '../nest/firmness.js';
import { groupRuns } from '../nest/group-runs.js';
import { createLayer, isLink, type Layer, type Run } from './layer.js';
import { pickWinners } from './winners.js';
import { pushDown } from '../nest/hand-down.js';
import { claimsLink, splitLinks } from './split-links.js';
import { toLayers } from './to-layers.js';

/** Turns a text and its ranges into nested elements, in which each run has the styles that won on it. */
export function cascade(text: LocatedText, baseStyle: FlatStyle | undefined, context: Context): Cascaded {
  const cut = cutRuns(text, context);
  const base = createLayer('range', { from: 0, to: cut.runs.length }, -1, baseStyle);
  const unsplit = toLayers(text, cut, context);
  // A later link has to be able to cut the base's.
  const isBaseCut = makesLink(base.style) && claimsLink(unsplit);
  const layers = splitLinks(isBaseCut ? [base, ...unsplit] : unsplit);
  for (const layer of layers) layer.style = withThemeLink(layer.piece, layer.style, context);

  const winners = pickWinners(layers);
  const all = layers.concat(pushDown(layers, winners, base.style && !isBaseCut ? base : undefined));
  for (const layer of all) layer.firmness = firmnessOf(layer, needsIsolation(layer.piece, context));
  if (!assignLayers(cut.runs, all)) context.report('limit', `styles nested deeper than ${2 * MAX_DEPTH}`);
  return { nodes: groupRuns(cut.runs, all), base: isBaseCut ? undefined : base.style };
}

/** Whether all that a range does is set properties, so that it is needed only where it wins one. */
function isOnlyProperties(layer: Layer): boolean {
  const { kind, claims, style = {} } = layer;
  return (
    kind === 'range' &&
    !!claims &&
    !(style.as || style.wrap || style.className || style.fault || isLink(layer))
  );
}

/** Tells each run the layers that it must be inside. Gives `false` if there were too many for React to render. */
function assignLayers(runs: readonly Run[], layers: readonly Layer[]): boolean {
  // A span that came and went with what it wins would mount a user's element again.
  const mayHoldState =
    runs.some(({ content }) => typeof content !== 'string') || layers.some(({ style }) => isUsersOwn(style));
  const keepsSpans = mayHoldState && layers.length < MAX_DEPTH;
  let isComplete = true;
  for (const layer of layers) {
    for (const { from, to } of !keepsSpans && isOnlyProperties(layer) ? (layer.wins ?? []) : [layer]) {
      for (let index = from; index < to; index++) {
        const { content, layers: around } = runs[index]!;
        const isText = typeof content === 'string' && content !== '';
        if (around.at(-1) === layer || (layer.kind === 'highlight' && !isText)) continue;
        if (around.length < 2 * MAX_DEPTH) around.push(layer);
        else isComplete = false;
      }
    }
  }
  return isComplete;
}
