import { firstWhere } from '../../../core/support/first-where.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import type { Decided } from '../cascade/cascade.js';
import type { Frame } from './element-plan.js';

/** Gives a test for whether a user's element or component is inside a frame. A highlight's own is no matter. */
export function findState({ runs, layers, base }: Decided): (frame: Frame) => boolean {
  const runIndexes: number[] = [];
  runs.forEach(({ content }, index) => {
    if (typeof content !== 'string') runIndexes.push(index);
  });
  for (const layer of layers)
    if (layer !== base && layer.kind !== 'highlight' && isUsersOwn(layer.style))
      runIndexes.push(layer.firstRun);
  if (!runIndexes.length) return () => false;
  runIndexes.sort((a, b) => a - b);
  const countBefore = (runIndex: number): number => firstWhere(runIndexes, (index) => index >= runIndex);
  return ({ firstRun, endRun, style, layer }) =>
    countBefore(endRun) - countBefore(firstRun) > Number(layer !== base && isUsersOwn(style));
}
