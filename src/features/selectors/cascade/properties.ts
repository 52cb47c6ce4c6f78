import type { FlatStyle } from '../../../core/model/style.js';
import { memoize } from '../../../core/support/memoize.js';
import { makesLink } from '../../../core/theme/links.js';

// A property is `LINK`, a CSS name, a prop's name after an `@`, or a paragraph's CSS name after a `¶`.

export const LINK = 'link';

/** Two halves of an element with one of these do not look like the whole. */
export const shapesBox = (property: string): boolean =>
  /^(padding|margin|border|outline|boxShadow|display|width|height|transform|position)/.test(property);

/** The properties that a style sets. A block's box is its own, and has no bearing on the text inside. */
export function propertiesOf(style: FlatStyle, isForBlock: boolean): string[] {
  const properties = makesLink(style) ? [LINK] : [];
  for (const name in style.css)
    if (!isForBlock || !(shapesBox(name) || name.startsWith('background'))) properties.push(name);
  if (!isForBlock) for (const name in style.props) properties.push(`@${name}`);
  for (const name in style.paragraph) properties.push(`¶${name}`);
  return properties;
}

const LONGHAND =
  /^(background|font|textDecoration|margin|padding|border|outline)(?!.*(Radius|Offset|Adjust))/;

/** The shorthands that set a property too. Most are a start of its name: `border` and `borderTop` for `borderTopColor`. */
export const shorthandsOf: (property: string) => readonly string[] = /* @__PURE__ */ memoize((property) => {
  if (property === 'lineHeight') return ['font'];
  const wordStarts = LONGHAND.test(property) ? [...property.matchAll(/[A-Z]/g)] : [];
  return wordStarts.map(({ index }) => property.slice(0, index));
});

/** The part of a shorthand that may compound. It is decided even where no style names it. */
export const MAIN_LONGHANDS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['background', 'backgroundColor'],
  ['font', 'fontSize'],
  ['textDecoration', 'textDecorationLine'],
]);
