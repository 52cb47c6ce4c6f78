import type { FlatStyle } from '../../../core/model/style.js';
import { memoize } from '../../../core/support/memoize.js';
import { makesLink } from '../../../core/theme/links.js';

// A property is `LINK`, a CSS name, a prop's name after an `@`, or a paragraph's CSS name after a `¶`.

export const LINK = 'link';

/** Two halves of an element with one of these do not look like the whole. */
export const shapesBox = (property: string): boolean =>
  /^(padding|margin|border|outline|boxShadow|display|width|height|transform|position)/.test(property);

/** A block's box is its own, and has no bearing on the text inside. */
export const isOfBox = (property: string): boolean => shapesBox(property) || /^(background|@)/.test(property);

export function propertiesOf(style: FlatStyle): string[] {
  const properties = style.css ? Object.keys(style.css) : [];
  if (makesLink(style)) properties.push(LINK);
  for (const name in style.props) properties.push(`@${name}`);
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
