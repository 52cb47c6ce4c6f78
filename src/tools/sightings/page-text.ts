import { firstWhere } from '../../core/support/first-where.js';
import { childrenOf } from '../layout/tree.js';

/** A text node, or an element that has a text in an attribute. */
export interface Holder {
  readonly node: Text | Element;
  readonly text: string;
  /** Its place in the page's letters. */
  readonly from: number;
  readonly to: number;
}

/** All the text of a page as one string, in which a message can be found however its elements cut it. */
export interface PageText {
  readonly letters: string;
  readonly holders: readonly Holder[];
  /** The offsets in `letters` where a holder starts or ends. */
  readonly edges: ReadonlySet<number>;
  /** Those, and the offsets where white space was. */
  readonly breaks: ReadonlySet<number>;
}

const TEXT_ATTRIBUTES = ['placeholder', 'value', 'label', 'title', 'alt', 'aria-label'];

/** A renderer adds and drops white space and invisible marks, and an app may change the case of a string. */
const wordsOf = (text: string): string[] =>
  text
    .replace(/\p{Cf}/gu, '')
    .toUpperCase()
    .split(/\s+/);

export const lettersOf = (text: string): string => wordsOf(text).join('');

export const holderIndexAt = ({ holders }: PageText, offset: number): number =>
  firstWhere(holders, ({ to }) => to > offset);

/** Attributes come after all text nodes, where they cut no message in two. */
function textsUnder(root: Element): [Holder['node'], string][] {
  const texts: [Text, string][] = [];
  const attributes: [Element, string][] = [];
  function visit(element: Element): void {
    const style = getComputedStyle(element);
    if (style.display === 'none') return;
    for (const name of TEXT_ATTRIBUTES) {
      const value = element.getAttribute(name);
      if (value) attributes.push([element, value]);
    }
    for (const child of childrenOf(element, style)) {
      if (child instanceof Text) texts.push([child, child.data]);
      else if (child instanceof Element) visit(child);
    }
  }
  visit(root);
  return [...texts, ...attributes];
}

export function readPageText(root: Element): PageText {
  const holders: Holder[] = [];
  const breaks = new Set([0]);
  let letters = '';
  for (const [node, text] of textsUnder(root)) {
    const from = letters.length;
    for (const word of wordsOf(text)) breaks.add((letters += word).length);
    if (letters.length > from) holders.push({ node, text, from, to: letters.length });
  }
  return { letters, holders, breaks, edges: new Set([0, ...holders.map(({ to }) => to)]) };
}
