import { isVoidTag } from '../../../core/model/html.js';
import { findPiece, isBlock, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { makesElement, mergeRecords, pickProperties } from '../../../core/theme/merge-styles.js';
import type { Cascade } from '../cascade/cascade.js';
import {
  isOverride,
  runsKeptBy,
  shorthandsOf,
  type StyleDeclaration,
  userAgentCssOf,
  type Winners,
} from '../cascade/declarations.js';
import { isBuiltIn } from '../cascade/layers.js';
import { MARK } from '../rules/highlights.js';
import { type ElementPlan, type PlannedElement, planOf } from './element-plan.js';

// In a browser, nesting decides which style shows, whatever the cascade's priorities. Two steps correct for that:
// `pushDown` for a loser whose element is outside the winner's, and `inheritWinner` for a loser inside it.

/** A property that an inner element cannot undo: nested values multiply (`opacity`) or show through (an underline). */
interface Compounding {
  readonly property: string;
  /** The shorthand whose longhands all move together. A line's colour, say, counts only on the element that draws it. */
  readonly shorthand?: string;
  /** The CSS that turns the property off on an element that has it from the browser or from a shorthand. */
  readonly reset?: Readonly<Record<string, string>>;
}

const COMPOUNDING: readonly Compounding[] = [
  { property: 'opacity' },
  { property: 'filter' },
  { property: 'textDecorationLine', shorthand: 'textDecoration', reset: { textDecoration: 'none' } },
  { property: 'fontSize', reset: { fontSize: '1em' } },
  { property: 'verticalAlign', reset: { verticalAlign: 'baseline' } },
  { property: 'backgroundColor', shorthand: 'background', reset: { backgroundColor: 'transparent' } },
];

/**
 * Takes each compounding property off the plans that lose it on some runs, and returns new plans that set it on
 * their other runs. In `<u>ab</u>` with no underline on `b`, the `<u>` stays whole, and a span underlines `a`.
 */
export function pushDown(plans: readonly ElementPlan[], { declarations, winners }: Cascade): ElementPlan[] {
  const added: ElementPlan[] = [];
  for (const compounding of COMPOUNDING) {
    const isContested = declarations.some(
      (declaration) => declaration.property === compounding.property && cancelsOthers(declaration),
    );
    if (!isContested) continue;
    for (const plan of plans)
      if (plan.piece !== MARK)
        for (const inner of pushDownProperty(plan, compounding, winners)) added.push(inner);
  }
  return added;
}

const isTransparent = ({ layer, name }: StyleDeclaration): boolean =>
  /^(none|transparent|initial|unset)$/.test(String(layer.style!.css![name]));

/** Whether the weaker values must go. A background just paints over them, unless it is transparent and no highlight's. */
function cancelsOthers(winner: StyleDeclaration): boolean {
  if (!isOverride(winner)) return false;
  return (
    winner.property !== 'backgroundColor' || (winner.layer.kind !== 'highlight' && isTransparent(winner))
  );
}

/** A plan that holds state never yields to a highlight: the new spans would remount the user's element on each search. */
const yieldsTo = ({ holdsState }: ElementPlan, winner: StyleDeclaration): boolean =>
  cancelsOthers(winner) && !(holdsState && winner.layer.kind === 'highlight');

/** The CSS that an element has though its style does not name it: the browser's, and the size in a `font` shorthand. */
function impliedCssOf(plan: ElementPlan): FlatStyle['css'] {
  const font = plan.style?.css?.font;
  const fontSize = typeof font === 'string' && /[\d.]+[a-z%]+/.exec(font)?.[0];
  return fontSize ? { ...userAgentCssOf(plan), fontSize } : userAgentCssOf(plan);
}

const isRelativeSize = (size: unknown): boolean => /[\d.](em|ex|ch|%)|er$/.test(String(size));

function pushDownProperty(
  plan: ElementPlan,
  { property, shorthand, reset }: Compounding,
  winners: Winners,
): ElementPlan[] {
  const { layer, piece, style } = plan;
  const kept = runsKeptBy(winners, layer, property, (winner) => yieldsTo(plan, winner));
  if (kept[0] === layer) return [];
  const moves = (name: string): boolean => (shorthand ? name.startsWith(shorthand) : name === property);
  const implied = pickProperties(impliedCssOf(plan), moves);
  const css = mergeRecords(implied, pickProperties(style?.css, moves));
  // A block's background fills its whole box, which no span could do.
  if (!css || (property === 'backgroundColor' && isBlock(piece))) return [];
  // A fixed font size stays on a block or the base, since `em` is measured against it.
  const definesEm = property === 'fontSize' && (isBlock(piece) || (layer.kind === 'container' && !piece));
  if (definesEm && !isRelativeSize(css.fontSize)) return [];

  let rest = pickProperties(style?.css, (name) => !moves(name));
  if (implied || (definesEm && piece)) rest = { ...rest, ...reset };
  // Empty CSS keeps the element of a tag or the base, so that React remounts nothing inside it.
  plan.style = { ...style, css: layer.kind === 'container' ? (rest ?? {}) : rest };
  return kept.map(({ firstRun, endRun }) => ({
    ...planOf(layer),
    kind: layer.kind === 'container' ? 'range' : layer.kind,
    piece: undefined,
    // Just inside the layer's own element.
    position: layer.position + 1,
    style: { css },
    firstRun,
    endRun,
    isPushedDown: true,
  }));
}

// `pushDown` has taken these off every loser. A background is not among them, since only a transparent one cancels.
const PUSHED_DOWN = /^(opacity|filter|textDecoration(Line)?|fontSize|verticalAlign)$/;

/** Stops the elements inside a winner's from hiding its value. `open` has the elements around a run, outer first. */
export function inheritWinner(open: readonly PlannedElement[], winner: StyleDeclaration): void {
  const { layer, property, name } = winner;
  let depth = open.length - 1;
  while (depth >= 0 && !(open[depth]!.plan.layer === layer && sets(open[depth]!, name))) depth--;
  if (depth < 0 || depth === open.length - 1 || PUSHED_DOWN.test(property)) return;
  for (const element of open.slice(depth + 1)) {
    const { style, plan } = element;
    // A highlight shows over every style, and a range over every tag.
    if (plan.piece === MARK || (plan.layer.kind === 'range' && !isOverride(winner))) continue;
    if (hasImpliedValue(element, winner))
      element.style = { ...style, css: { ...style?.css, [property]: inheritedValueOf(winner) } };
    else if (sets(element, property)) element.style = styleWithout(element, property);
  }
}

const isProp = (property: string): boolean => property[0] === '@';

const sets = ({ style }: PlannedElement, property: string): boolean =>
  (isProp(property) ? style?.props?.[property.slice(1)] : style?.css?.[property]) !== undefined;

function styleWithout({ style, piece, plan }: PlannedElement, property: string): FlatStyle {
  const [group, lost] = isProp(property)
    ? (['props', property.slice(1)] as const)
    : (['css', property] as const);
  const rest = pickProperties(style![group], (name) => name !== lost);
  // An empty group keeps the element of a tag, or one around a user's state, so that React remounts nothing.
  return { ...style, [group]: piece || plan.holdsState ? (rest ?? {}) : rest };
}

// What apps' style sheets commonly set on `b`, `a`, `code` and the like.
const SET_BY_STYLE_SHEETS = /^(color|font(Weight|Style|Family))$/;

/** Whether an app's style sheet may style a plan's element, and inline CSS can safely be added against that. */
function mayMatchStyleSheet({ piece, style }: ElementPlan): boolean {
  // A function's CSS goes on a span inside its result. Adding that span would remount a user's element.
  if (typeof style?.wrap === 'function')
    return !piece || !findPiece(piece.children, ({ type }) => type === 'element');
  if (isTag(piece) && isBuiltIn(piece)) return !isVoidTag(piece.name);
  return makesElement(style) || !!style?.className;
}

/** Whether a style sheet or a shorthand gives an element the winner's property, so that removing it is not enough. */
function hasImpliedValue(element: PlannedElement, winner: StyleDeclaration): boolean {
  const { property } = winner;
  if (isOverride(winner) && SET_BY_STYLE_SHEETS.test(property) && mayMatchStyleSheet(element.plan))
    return true;
  const defaults = userAgentCssOf(element);
  // Only a shorthand wider than the winner's remains. The element loses any other as a property of its own.
  const remains = (shorthand: string): boolean =>
    shorthand.length < winner.name.length && !!(defaults?.[shorthand] ?? element.style?.css?.[shorthand]);
  return !!defaults?.[property] || shorthandsOf(property).some(remains);
}

const TRANSLUCENT = /^(rgba|hsla|#(\w{4}){1,2}$)|\//;

/** The value that makes an inner element look as the winner says. A translucent background must not be painted twice. */
function inheritedValueOf({ layer, property, name }: StyleDeclaration): unknown {
  const value = name === property ? layer.style?.css?.[name] : undefined;
  if (property === 'backgroundColor' && (!value || TRANSLUCENT.test(value as string))) return 'transparent';
  return value ?? 'inherit';
}
