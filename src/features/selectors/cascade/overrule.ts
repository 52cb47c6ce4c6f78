import { isVoidTag } from '../../../core/model/html.js';
import { isTag, findPiece } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { makesElement, pickProperties } from '../../../core/theme/merge-styles.js';
import { isBuiltIn, type Layer } from './layer.js';
import { COMPOUNDING, LINK } from './properties.js';

// What browsers and style sheets set on b, a, code and the like, so that inheriting it would not be enough.
const SET_ON_ELEMENTS = /^(color|font(Weight|Style|Family))$/;

function hasOwnLook({ piece, style }: Layer): boolean {
  // A function takes CSS through a span inside it, which would mount a user's element again.
  if (typeof style?.wrap === 'function')
    return !piece || !findPiece(piece.children, ({ type }) => type === 'element');
  if (isTag(piece) && isBuiltIn(piece)) return !isVoidTag(piece.name);
  return makesElement(style) || !!style?.className;
}

/** The style of a layer's element, once the later ranges around it have won. In CSS alone, the inner one would. */
export function overrule(layer: Layer, around: readonly { readonly layer: Layer }[]): FlatStyle | undefined {
  let { style } = layer;
  if (layer.kind === 'highlight') return style;
  let orders: Map<string, number> | undefined;
  for (const { layer: outer } of around) {
    if (!outer.claims) continue;
    for (const [property, order] of outer.claims) {
      const best = orders?.get(property) ?? layer.claims?.get(property) ?? -1;
      if (order < best || property === LINK || COMPOUNDING.includes(property)) continue;
      (orders ??= new Map()).set(property, order);
      if (SET_ON_ELEMENTS.test(property) && hasOwnLook(layer)) {
        style = { ...style, css: { ...style?.css, [property]: outer.style!.css![property] } };
      } else if (style) style = without(style, property, !!layer.piece);
    }
  }
  return style;
}

const GROUPS: Record<string, 'props' | 'paragraph'> = { '@': 'props', '¶': 'paragraph' };

function without(style: FlatStyle, property: string, keepsElement: boolean): FlatStyle {
  const group = GROUPS[property[0]!] ?? 'css';
  const lost = group === 'css' ? property : property.slice(1);
  if (style[group]?.[lost] === undefined) return style;
  const rest = pickProperties(style[group], (name) => name !== lost);
  return { ...style, [group]: keepsElement ? (rest ?? {}) : rest };
}
