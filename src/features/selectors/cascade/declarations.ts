import { isTag } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { memoize } from '../../../core/support/memoize.js';
import { makesLink } from '../../../core/theme/links.js';
import { isLink } from '../../../core/theme/style-of.js';
import { sort } from '../select/intervals.js';
import { type Layer, outerFirst, type Runs, THEME_PRIORITY } from './layers.js';

// Anything that styles compete for is a property, named by a string: a CSS property (`color`),
// a prop (`@title`), a paragraph property (`¶textAlign`), or `LINK`.

/** The property of being a link. A run can be inside only one. */
export const LINK = 'link';

export function propertiesOf(style: FlatStyle): string[] {
  const properties = style.css ? Object.keys(style.css) : [];
  if (makesLink(style)) properties.push(LINK);
  for (const name in style.props) properties.push(`@${name}`);
  for (const name in style.paragraph) properties.push(`¶${name}`);
  return properties;
}

/** Whether a property shapes an element's box, so that two halves of the element would not look like the whole. */
export const shapesBox = (property: string): boolean =>
  /^(padding|margin|border|outline|boxShadow|display|width|height|transform|position)/.test(property);

const LONGHAND =
  /^(background|font|textDecoration|margin|padding|border|outline)(?!.*(Radius|Offset|Adjust))/;

/** The shorthands that set a property too, such as `border` and `borderTop` for `borderTopColor`. */
export const shorthandsOf: (property: string) => readonly string[] = /* @__PURE__ */ memoize((property) => {
  if (property === 'lineHeight') return ['font'];
  const wordStarts = LONGHAND.test(property) ? [...property.matchAll(/[A-Z]/g)] : [];
  return wordStarts.map(({ index }) => property.slice(0, index));
});

const USER_AGENT_RULES: Readonly<Record<string, FlatStyle['css']>> = {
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

const USER_AGENT_CSS = /* @__PURE__ */ new Map<unknown, FlatStyle['css']>(
  /* @__PURE__ */ Object.entries(USER_AGENT_RULES).flatMap(([names, css]) =>
    names.split(' ').map((name) => [name, css]),
  ),
);

/** The CSS that the browser's own style sheet gives a layer's element. What a user's function renders is unknown. */
export function userAgentCssOf(layer: Pick<Layer, 'piece' | 'style'>): FlatStyle['css'] {
  const { piece, style } = layer;
  if (typeof style?.wrap === 'function') return undefined;
  const type = isLink(layer)
    ? 'a'
    : (style?.wrap?.type ?? style?.as ?? (isTag(piece) && piece.name !== 'a' && piece.name));
  return USER_AGENT_CSS.get(type);
}

/** Says that a layer sets a property, on all of the layer's runs. The value stays in the layer's style. */
export interface StyleDeclaration {
  readonly layer: Layer;
  readonly property: string;
  /** The name that the layer's style uses: `property` itself, or a shorthand for it. */
  readonly name: string;
  readonly priority: number;
}

/** Whether a rule or `.style()` made a declaration. An override replaces earlier values, where nested tags compound. */
export const isOverride = ({ priority }: StyleDeclaration): boolean => priority !== THEME_PRIORITY;

/** `pushDown` looks up the winners of these, so shorthands expand to them even where no style names them. */
const ALWAYS_EXPANDED: readonly string[] = ['backgroundColor', 'fontSize', 'textDecorationLine'];

/** Lists what each layer sets: by an override, by its style from the theme, or by the browser's style sheet. */
export function declarationsOf(layers: readonly Layer[]): StyleDeclaration[] {
  const declarations: StyleDeclaration[] = [];
  let longhands = ALWAYS_EXPANDED;

  function declare(layer: Layer, name: string, priority: number): void {
    // `cascade` has already decided the links.
    if (name === LINK) return;
    declarations.push({ layer, property: name, name, priority });
    if (shorthandsOf(name).length && !longhands.includes(name)) longhands = [...longhands, name];
  }

  for (const layer of layers) {
    const { kind, style, overrides } = layer;
    overrides?.forEach((priority, name) => declare(layer, name, priority));
    // A highlight's `<mark>` is innermost and always shows, so its own style does not compete.
    if (kind === 'highlight') continue;
    if (style)
      for (const name of propertiesOf(style)) if (!overrides?.has(name)) declare(layer, name, THEME_PRIORITY);
    for (const name in userAgentCssOf(layer)) declare(layer, name, THEME_PRIORITY);
  }
  // A shorthand also declares each of its longhands that is in use, so that the two compete.
  const count = declarations.length;
  for (const property of longhands) {
    const shorthands = shorthandsOf(property);
    for (let index = 0; index < count; index++)
      if (shorthands.includes(declarations[index]!.name))
        declarations.push({ ...declarations[index]!, property });
  }
  return declarations;
}

/** By the index of a run, the declaration that wins each property on that run. */
export type Winners = readonly (readonly StyleDeclaration[] | undefined)[];

/** The higher priority wins, and then the inner layer. */
const strongestFirst = (a: StyleDeclaration, b: StyleDeclaration): number =>
  b.priority - a.priority || outerFirst(b.layer, a.layer);

function winnerOf(row: Winners[number], property: string): StyleDeclaration | undefined {
  if (row) for (const declaration of row) if (declaration.property === property) return declaration;
  return undefined;
}

/** Finds the strongest declaration of each property on each run. Sorts `declarations` in place. */
export function pickWinners(declarations: StyleDeclaration[]): Winners {
  const rows: StyleDeclaration[][] = [];
  for (const declaration of sort(declarations, strongestFirst)) {
    for (let index = declaration.layer.firstRun; index < declaration.layer.endRun;) {
      const row = rows[index];
      const winner = winnerOf(row, declaration.property);
      if (!row) rows[index] = [declaration];
      else if (!winner) row.push(declaration);
      // The property is decided on all of a stronger layer's runs. Skipping them keeps many wide ranges linear.
      index = winner?.layer.endRun ?? index + 1;
    }
  }
  return rows;
}

/**
 * The runs of `layer` on which no other layer wins `property`. A winner that fails `counts` is ignored.
 * If the layer loses nowhere, the one item is the layer itself.
 */
export function runsKeptBy(
  winners: Winners,
  layer: Layer,
  property: string,
  counts?: (winner: StyleDeclaration) => boolean,
): Runs[] {
  const kept: Runs[] = [];
  let { firstRun } = layer;
  for (let index = firstRun; index < layer.endRun;) {
    const winner = winnerOf(winners[index], property);
    if (!winner || winner.layer === layer || counts?.(winner) === false) index++;
    else {
      if (firstRun < index) kept.push({ firstRun, endRun: index });
      firstRun = index = winner.layer.endRun;
    }
  }
  if (firstRun === layer.firstRun) return [layer];
  if (firstRun < layer.endRun) kept.push({ firstRun, endRun: layer.endRun });
  return kept;
}
