import { isCallers, type Run } from '../cascade/layers.js';
import type { Frame } from './element-plan.js';
import { Firmness } from './firmness.js';

/** For each run, the index of the next run that an element which starts on it may not reach. */
export interface Walls {
  /** A range stays inside its block. */
  readonly block: readonly number[];
  /** A mark holds only text. Around an element it would mount that again at each letter typed, or take its place in a layout. */
  readonly text: readonly number[];
}

export function wallsOf(runs: readonly Run[], frames: readonly Frame[]): Walls {
  const block = runs.map(() => runs.length);
  const text = runs.map(({ content }, index) =>
    typeof content === 'string' && typeof runs[index + 1]?.content === 'string' ? runs.length : index + 1,
  );
  function build(walls: number[], { firstRun, endRun }: Frame): void {
    if (firstRun) walls[firstRun - 1] = firstRun;
    walls[endRun - 1] = endRun;
  }
  for (const frame of frames) {
    if (frame.firmness === Firmness.block) build(block, frame);
    if (frame.firmness >= Firmness.rangeElement || isCallers(frame.layer)) build(text, frame);
  }
  for (let index = runs.length - 2; index >= 0; index--) {
    block[index] = Math.min(block[index]!, block[index + 1]!);
    text[index] = Math.min(text[index]!, text[index + 1]!);
  }
  return { block, text };
}
