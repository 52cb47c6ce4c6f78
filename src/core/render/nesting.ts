import { jsx } from 'react/jsx-runtime';
import { makesLink, withoutLink } from '../theme/links.js';
import { isUsersOwn } from '../theme/merge-styles.js';
import type { Blueprint } from './blueprint.js';

/** What a node's ancestors are, as far as HTML's nesting rules care. */
export interface Nesting {
  readonly inLink?: boolean;
  readonly inParagraph?: boolean;
  /** The `FAMILY` of the nearest ancestor that has one. */
  readonly family?: string | undefined;
}

/** The elements whose nesting is tracked. The match is the family: `h` for every heading, `r` for `rt` and `rp`. */
const FAMILY = /^(h(?=\d$)|r(?=[tp]$)|(li|button|[uo]l|ruby)$)/;
/** The families in which an opening tag closes an open element of the same family. */
const ENDS_OWN_FAMILY = /^(h|r|li|button)$/;
const ENDS_PARAGRAPH = /^(p|h\d|[uo]l|li|div|pre|blockquote|section)$/;
const HOLDS_NO_HTML = /^(title|textarea|option|style|script|desc|text|tspan|textPath)$/;

/** The HTML name of a blueprint's element, or `''` for a component. */
function elementName({ style, type }: Blueprint): string {
  const chosen = typeof style?.wrap === 'object' ? style.wrap.type : type;
  return typeof chosen === 'string' ? chosen : '';
}

/** Whether an element takes only plain text, as SVG's `text`, `title` and `option` do. */
export const holdsNoHtml = (blueprint: Blueprint): boolean => HOLDS_NO_HTML.test(elementName(blueprint));

/**
 * Gives the nesting of an element's children. If the HTML parser would move the element out of its ancestors, the
 * blueprint is changed to a `span`, or hydration would fail.
 */
export function nestIn(outer: Nesting, blueprint: Blueprint): Nesting {
  const { style } = blueprint;
  if (blueprint.type === 'a' || makesLink(style)) {
    if (!outer.inLink) return { ...outer, inLink: true };
    delete blueprint.props.href;
    blueprint.type = 'span';
    blueprint.style = style && withoutLink(style);
    return outer;
  }
  const element = typeof style?.wrap === 'object' ? style.wrap : undefined;
  const name = elementName(blueprint);
  const family = FAMILY.exec(name)?.[0];
  const isMisplaced =
    (outer.inParagraph && ENDS_PARAGRAPH.test(name)) ||
    (family && family === outer.family && ENDS_OWN_FAMILY.test(family)) ||
    // Outside a ruby, `rt` and `rp` may be a theme's own tag names, and browsers would hide their text.
    (family === 'r' && outer.family !== 'ruby' && style && !style.as && !element);
  if (isMisplaced) {
    blueprint.type = 'span';
    if (element) blueprint.style = { ...style, wrap: jsx('span', element.props) as typeof element };
    return outer;
  }
  if (name === 'p') return { ...outer, inParagraph: true };
  // A user's component may render a list, so it resets the family: an `li` inside it is not misplaced.
  return family || isUsersOwn(style) ? { ...outer, family } : outer;
}
