import { isVoidTag } from '../../../core/model/html.js';
import { findPiece, isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { makesElement, pickProperties } from '../../../core/theme/merge-styles.js';
import { builtInLookOf } from '../cascade/built-in-looks.js';
import { type Entry, replaces } from '../cascade/declarations.js';
import { isBuiltIn } from '../cascade/layers.js';
import { shorthandsOf } from '../cascade/properties.js';
import { MARK } from '../rules/highlights.js';
import type { Frame, Framed } from './element-plan.js';
import { isHandedDown } from './enforce-winners.js';

// What style sheets commonly set on b, a, code and the like.
const SET_BY_STYLE_SHEETS = /^(color|font(Weight|Style|Family))$/;

const TRANSLUCENT = /^(rgba|hsla|#(\w{4}){1,2}$)|\//;

function meetsStyleSheets({ piece, style }: Frame): boolean {
  // A function takes CSS through a span inside it, which would mount a user's element again.
  if (typeof style?.wrap === 'function')
    return !piece || !findPiece(piece.children, ({ type }) => type === 'element');
  if (isTag(piece) && isBuiltIn(piece)) return !isVoidTag(piece.name);
  return makesElement(style) || !!style?.className;
}

/** Whether an element would still have a value of its own for a property, if its style did not name that. */
function keepsOwn(element: Framed, winner: Entry): boolean {
  const { property } = winner;
  if (replaces(winner) && SET_BY_STYLE_SHEETS.test(property) && meetsStyleSheets(element.frame)) return true;
  const look = builtInLookOf(element);
  // A shorthand that the winner sets all of is taken away by itself.
  const isLeft = (name: string): unknown =>
    name.length < winner.name.length && (look?.[name] ?? element.style?.css?.[name]);
  return !!look?.[property] || shorthandsOf(property).some(isLeft);
}

/** What makes an inner element show the value that has won around it. */
function restated({ layer, property, name }: Entry): unknown {
  const value = name === property ? layer.style?.css?.[name] : undefined;
  if (property === 'backgroundColor' && (!value || TRANSLUCENT.test(value as string))) return 'transparent';
  return value ?? 'inherit';
}

const isProp = (property: string): boolean => property[0] === '@';

const sets = ({ style }: Framed, property: string): boolean =>
  (isProp(property) ? style?.props?.[property.slice(1)] : style?.css?.[property]) !== undefined;

function without({ style, piece, frame }: Framed, property: string): FlatStyle {
  const [group, lost] = isProp(property)
    ? (['props', property.slice(1)] as const)
    : (['css', property] as const);
  const rest = pickProperties(style![group], (name) => name !== lost);
  // The element stays where something may count on it.
  return { ...style, [group]: piece || frame.holdsState ? (rest ?? {}) : rest };
}

/** In CSS the innermost element has its way. So those that are open inside the winner's must let its value through. */
export function letThrough(open: readonly Framed[], winner: Entry): void {
  const { layer, property, name } = winner;
  let depth = open.length - 1;
  while (depth >= 0 && !(open[depth]!.frame.layer === layer && sets(open[depth]!, name))) depth--;
  if (depth < 0 || depth === open.length - 1 || isHandedDown(property)) return;
  for (const element of open.slice(depth + 1)) {
    const { style, frame } = element;
    // A highlight lies over every style, and a range over every tag.
    if (frame.piece === MARK || (frame.layer.kind === 'range' && !replaces(winner))) continue;
    if (keepsOwn(element, winner))
      element.style = { ...style, css: { ...style?.css, [property]: restated(winner) } };
    else if (sets(element, property)) element.style = without(element, property);
  }
}
