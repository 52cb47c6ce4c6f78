import { isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { isLink } from '../../../core/theme/style-of.js';
import type { Layer } from './layers.js';

type Css = NonNullable<FlatStyle['css']>;

const BY_NAMES: Readonly<Record<string, Css>> = {
  a: { color: 'LinkText', textDecoration: 'underline' },
  'b strong': { fontWeight: 'bolder' },
  'i em': { fontStyle: 'italic' },
  'u ins': { textDecoration: 'underline' },
  's strike del': { textDecoration: 'line-through' },
  'code kbd': { fontFamily: 'monospace' },
  mark: { color: 'MarkText', backgroundColor: 'Mark' },
  small: { fontSize: 'smaller' },
  big: { fontSize: 'larger' },
  sub: { fontSize: 'smaller', verticalAlign: 'sub' },
  sup: { fontSize: 'smaller', verticalAlign: 'super' },
};

const LOOKS = /* @__PURE__ */ new Map<unknown, Css>(
  /* @__PURE__ */ Object.entries(BY_NAMES).flatMap(([names, css]) =>
    names.split(' ').map((name) => [name, css]),
  ),
);

/** The CSS that browsers give a layer's element. What a user's function renders cannot be known. */
export function builtInLookOf(layer: Pick<Layer, 'piece' | 'style'>): Css | undefined {
  const { piece, style } = layer;
  if (typeof style?.wrap === 'function') return undefined;
  const type = isLink(layer)
    ? 'a'
    : (style?.wrap?.type ?? style?.as ?? (isTag(piece) && piece.name !== 'a' && piece.name));
  return LOOKS.get(type);
}
