import type { Cascaded } from '../../../core/model/styled-node.js';
import { MAX_DEPTH } from '../../../core/problems/refusal.js';
import { needsIsolation } from '../../../core/render/isolation.js';
import type { Context } from '../../../core/seams.js';
import { isLink } from '../../../core/theme/style-of.js';
import type { Decided } from '../cascade/cascade.js';
import { heldBy } from '../cascade/declarations.js';
import type { Runs } from '../cascade/layers.js';
import { type Frame, frameOf } from './element-plan.js';
import { handDown } from './enforce-winners.js';
import { findState } from './find-state.js';
import { firmnessOf } from './firmness.js';
import { groupRuns, MAX_IDLE_DEPTH } from './group-runs.js';
import { wallsOf } from './walls.js';

/** React cannot render much deeper. */
const MAX_FRAMES = 2 * MAX_DEPTH;

/** Makes nested elements in which each run shows the styles that have won on it. */
export function nest(decided: Decided, context: Context): Cascaded {
  const holdsState = findState(decided);
  const frames = decided.layers.map((layer) => frameOf(layer));
  for (const frame of frames) frame.holdsState = holdsState(frame);
  for (const frame of handDown(frames, decided)) {
    frame.holdsState = holdsState(frame);
    frames.push(frame);
  }
  const base = decided.base && frames.shift();
  for (const frame of frames) frame.firmness = firmnessOf(frame, needsIsolation(frame.piece, context));
  const nodes = groupRuns(decided, needsOf(decided, frames, context), wallsOf(decided.runs, frames));
  return { nodes, base: base?.style };
}

/** Whether all that a range does is set properties, so that it is needed only where it wins one. */
function isOnlyProperties(frame: Frame): boolean {
  const { kind, layer, isInner, style = {} } = frame;
  const needsElement = style.as || style.wrap || style.className || style.fault || isLink(frame);
  return kind === 'range' && !isInner && !!layer.claims && !needsElement;
}

/** For each run, the frames that it must be inside. */
function needsOf({ runs, winners }: Decided, frames: readonly Frame[], { report }: Context): Frame[][] {
  const needs = runs.map((): Frame[] => []);
  let isTooDeep = false;

  function addTo({ firstRun, endRun }: Runs, frame: Frame): void {
    for (let index = firstRun; index < endRun; index++) {
      const needed = needs[index]!;
      const { content } = runs[index]!;
      const isText = typeof content === 'string' && content !== '';
      if (needed[needed.length - 1] === frame || (frame.kind === 'highlight' && !isText)) continue;
      if (needed.length < MAX_FRAMES) needed.push(frame);
      else isTooDeep = true;
    }
  }

  for (const frame of frames) {
    // A span that came and went with what it wins would mount a user's element again.
    const stays = frame.holdsState && needs[frame.firstRun]!.length < MAX_IDLE_DEPTH;
    if (stays || !isOnlyProperties(frame)) addTo(frame, frame);
    else
      for (const property of frame.layer.claims!.keys())
        for (const won of heldBy(winners, frame.layer, property)) addTo(won, frame);
  }
  if (isTooDeep) report('limit', `styles nested deeper than ${MAX_FRAMES}`);
  return needs;
}
