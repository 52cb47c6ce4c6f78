import { cloneElement, isValidElement, type ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { TagPiece } from '../../core/model/piece.js';
import type { Report } from '../../core/problems/report.js';
import { toList } from '../../core/support/objects.js';
import { refusesScript } from '../../core/theme/links.js';
import { valuesAmong } from './trans-call.js';

export type Element = ReactElement<Record<string, unknown>>;

/** What matters to react-i18next about the way that tags are typed, and what pieces do not keep. */
export interface Spelling {
  /** The names of the tags that are typed as `<x/>`. */
  readonly selfClosed: ReadonlySet<string>;
  /** The names of attributes, by their lower case. */
  readonly attributes: ReadonlyMap<string, string>;
}

export const spellingOf = (text: string): Spelling => ({
  selfClosed: new Set(text.match(/(?<=<)[^\s<>/]+(?= ?\/>)/g)),
  attributes: new Map(text.match(/(?<=\s)[\w-]+(?==)/g)?.map((name) => [name.toLowerCase(), name])),
});

/** Whether an element shows its own children, since the translation has no words for them. */
export function keepsChildren(
  { name, children }: TagPiece,
  { props }: Element,
  isSelfClosed: boolean,
): boolean {
  if (props.i18nIsDynamicList) return true;
  // A `br` holds its newline.
  if (children.length && name !== 'br') return false;
  return (
    isSelfClosed ||
    (toList(props.children).every(isValidElement) && !Object.keys(valuesAmong(props.children)).length)
  );
}

/** The props that would make React throw, or would run a translator's text. */
const REFUSED = /^(style|children|dangerouslysetinnerhtml|srcdoc|ref|key|on.+)$/;
/** The props beside `href` and `src` that hold an address. Those two have been checked. */
const ADDRESS = /^(to|action|formaction)$/;

/** A tag's attributes, as props for its element. */
export function propsOf({ attributes }: TagPiece, spelling: Spelling, report: Report): Element['props'] {
  return Object.fromEntries(
    Object.entries(attributes)
      .filter(([name, value]) => !REFUSED.test(name) && !(ADDRESS.test(name) && refusesScript(value, report)))
      .map(([name, value]) => [
        name === 'class' ? 'className' : (spelling.attributes.get(name) ?? name),
        value,
      ]),
  );
}

/** An element with further props, and without the one that is meant for `Trans`. */
export function withProps(element: Element, added: Element['props']): Element {
  if (!('i18nIsDynamicList' in element.props)) return cloneElement(element, added);
  const { i18nIsDynamicList: _, ...props } = element.props;
  return jsx(element.type as 'ul', { ...props, ...added }, element.key ?? undefined) as Element;
}
