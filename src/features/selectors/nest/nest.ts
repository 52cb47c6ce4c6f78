import type { Cascaded } from '../../../core/model/styled-node.js';
import { MAX_DEPTH } from '../../../core/problems/refusal.js';
import type { Context } from '../../../core/seams.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { isUsersOwn } from '../../../core/theme/merge-styles.js';
import { isLink } from '../../../core/theme/style-of.js';
import type { Cascade } from '../cascade/cascade.js';
import { runsKeptBy } from '../cascade/declarations.js';
import type { Runs } from '../cascade/layers.js';
import { type ElementPlan, planOf, splitCostOf } from './element-plan.js';
import { pushDown } from './enforce-winners.js';
import { groupRuns, MAX_IDLE_DEPTH } from './group-runs.js';

/** React cannot render much deeper. */
const MAX_ELEMENT_DEPTH = 2 * MAX_DEPTH;

/** Turns layers, which may overlap, into nested elements in which each run shows its winning styles. */
export function nest(cascade: Cascade, context: Context): Cascaded {
  const holdsState = createStateTest(cascade);
  const plans = cascade.layers.map(planOf);
  for (const plan of plans) plan.holdsState = holdsState(plan);
  for (const plan of pushDown(plans, cascade)) {
    plan.holdsState = holdsState(plan);
    plans.push(plan);
  }
  // The core makes the base's element, which `<RichText>`'s wrapper may share.
  const base = cascade.base && plans.shift();
  for (const plan of plans) plan.splitCost = splitCostOf(plan, context);
  return { nodes: groupRuns(cascade, plans, listPlansByRun(cascade, plans, context)), base: base?.style };
}

/** Returns a test for `ElementPlan.holdsState`. A highlight's component comes and goes anyway, and does not count. */
function createStateTest({ runs, layers, base }: Cascade): (plan: ElementPlan) => boolean {
  // For each element or component of the user's, the index of the run on which it starts.
  const starts: number[] = [];
  runs.forEach(({ content }, index) => {
    if (typeof content !== 'string') starts.push(index);
  });
  for (const layer of layers)
    if (layer !== base && layer.kind !== 'highlight' && isUsersOwn(layer.style)) starts.push(layer.firstRun);
  if (!starts.length) return () => false;
  starts.sort((a, b) => a - b);
  const countBefore = (runIndex: number): number => firstWhere(starts, (start) => start >= runIndex);
  return ({ firstRun, endRun, style, layer }) => {
    // A plan's own component is not inside the plan.
    const ownCount = Number(layer !== base && isUsersOwn(style));
    return countBefore(endRun) - countBefore(firstRun) > ownCount;
  };
}

/** Whether a plan is an override that only sets properties, and so needs no element on the runs where it wins none. */
function onlySetsProperties(plan: ElementPlan): boolean {
  const { kind, layer, isPushedDown, style = {} } = plan;
  const needsElement = style.as || style.wrap || style.className || style.fault || isLink(plan);
  return kind === 'range' && !isPushedDown && !!layer.overrides && !needsElement;
}

/** For each run, the plans whose elements must be around it. */
function listPlansByRun(
  { runs, winners }: Cascade,
  plans: readonly ElementPlan[],
  { report }: Context,
): ElementPlan[][] {
  const plansByRun = runs.map((): ElementPlan[] => []);
  let isTooDeep = false;

  function addToRuns({ firstRun, endRun }: Runs, plan: ElementPlan): void {
    for (let index = firstRun; index < endRun; index++) {
      const needed = plansByRun[index]!;
      const { content } = runs[index]!;
      const isText = typeof content === 'string' && content !== '';
      if (needed.at(-1) === plan || (plan.kind === 'highlight' && !isText)) continue;
      if (needed.length < MAX_ELEMENT_DEPTH) needed.push(plan);
      else isTooDeep = true;
    }
  }

  for (const plan of plans) {
    // A span around a user's state stays even where it wins nothing. If it came and went, React would remount.
    const protectsState = plan.holdsState && plansByRun[plan.firstRun]!.length < MAX_IDLE_DEPTH;
    if (protectsState || !onlySetsProperties(plan)) addToRuns(plan, plan);
    else
      for (const property of plan.layer.overrides!.keys())
        for (const kept of runsKeptBy(winners, plan.layer, property)) addToRuns(kept, plan);
  }
  if (isTooDeep) report('limit', `styles nested deeper than ${MAX_ELEMENT_DEPTH}`);
  return plansByRun;
}
