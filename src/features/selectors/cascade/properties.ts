import type { FlatStyle } from '../../../core/model/style.js';
import { makesLink } from '../../../core/theme/links.js';

// A property is `LINK`, a CSS name, a prop's name after an `@`, or a paragraph's CSS name after a `¶`.

export const LINK = 'link';

/** Nested elements would multiply these, or could not cancel them. So on each run only the winner may set them. */
export const COMPOUNDING: readonly string[] = ['opacity', 'textDecoration', 'fontSize'];

/** Two halves of an element with one of these do not look like the whole. */
export const shapesBox = (property: string): boolean =>
  /^(padding|margin|border|outline|boxShadow|display|width|height|transform|position)/.test(property);

const propertyOf = (cssName: string): string =>
  cssName === 'textDecorationLine' ? 'textDecoration' : cssName;

/** The properties that a range sets. A block's box is its own, and has no bearing on the text inside. */
export function propertiesOf(style: FlatStyle, isForBlock: boolean): string[] {
  const properties = makesLink(style) ? [LINK] : [];
  for (const name in style.css) {
    if (!isForBlock || !(shapesBox(name) || name.startsWith('background'))) properties.push(propertyOf(name));
  }
  if (!isForBlock) for (const name in style.props) properties.push(`@${name}`);
  for (const name in style.paragraph) properties.push(`¶${name}`);
  return properties;
}
