import { isInline } from '../layout/position.js';
import { collapseSpace } from '../layout/survey.js';
import { childrenOf } from '../layout/tree.js';

/** A text node, or an attribute that holds a text. */
export interface Holder {
  readonly text: string;
  /** The path of the holder's element, such as `/main.0/p.2/`. An ancestor's path is a prefix of it. */
  readonly path: string;
  /** The path of the block whose lines the text lies on. An attribute is a block of its own. */
  readonly block: string;
}

export interface DomHolder extends Holder {
  readonly node: Text | Attr;
  readonly element: Element;
}

export interface PageContent {
  /** In the order of the page. Attributes come after all text nodes, where they cut no message in two. */
  readonly holders: readonly DomHolder[];
  readonly paths: ReadonlyMap<Element, string>;
}

const TEXT_ATTRIBUTES = ['placeholder', 'value', 'label', 'title', 'alt', 'aria-label'];

/** Reads the texts under an element, and the path of each element that is displayed. */
export function readPage(root: Element): PageContent {
  const texts: DomHolder[] = [];
  const attributes: DomHolder[] = [];
  const paths = new Map<Element, string>();

  function visit(element: Element, path: string, outerBlock: string): void {
    const style = getComputedStyle(element);
    if (style.display === 'none' || element.matches('[data-richtext-review="skip"]')) return;
    paths.set(element, path);
    for (const name of TEXT_ATTRIBUTES) {
      const node = element.getAttributeNode(name);
      if (node?.value) attributes.push({ node, element, text: node.value, path, block: `@${path}${name}/` });
    }
    const block = isInline(style) ? outerBlock : path;
    const counts = new Map<string, number>();
    for (const node of childrenOf(element, style)) {
      if (node instanceof Text) texts.push({ node, element, text: node.data, path, block });
      if (!(node instanceof Element)) continue;
      const index = counts.get(node.localName) ?? 0;
      counts.set(node.localName, index + 1);
      visit(node, `${path}${node.localName}.${index}/`, block);
    }
  }

  visit(root, '/', '/');
  return { holders: [...texts, ...attributes], paths };
}

/** A path without its positions, which is the same for every row of a list. */
export const shapeOf = (path: string): string => path.replace(/\.\d+\//g, '/');

/** How many ancestors two paths share. */
export function kinship(a: string, b: string): number {
  const steps = b.split('/');
  const depth = a.split('/').findIndex((step, at) => step !== steps[at]);
  return depth < 0 ? steps.length : depth;
}

/** A stretch of one holder's text. */
export interface Span {
  /** The holder's index. */
  readonly holder: number;
  readonly start: number;
  readonly end: number;
}

/** A renderer adds and drops white space and invisible marks, and an app may change the case of a string. */
export const lettersOf = (text: string): string => text.replace(/[\s\p{Cf}]+/gu, '').toUpperCase();

/** All the letters of a page as one string, in which a message can be found however its elements cut it. */
export interface PageText {
  readonly holders: readonly Holder[];
  readonly letters: string;
  /** Where each letter stands in its holder. */
  readonly spans: readonly Span[];
}

export function toPageText(holders: readonly Holder[]): PageText {
  const spans: Span[] = [];
  let letters = '';
  holders.forEach(({ text }, holder) => {
    for (const { 0: character, index: start } of text.matchAll(/[^\s\p{Cf}]/gu)) {
      letters += character.toUpperCase();
      while (spans.length < letters.length) spans.push({ holder, start, end: start + character.length });
    }
  });
  return { holders, letters, spans };
}

/** The text of some spans that follow each other. Blocks are set apart by a space. */
export function textOfSpans(spans: readonly Span[], holders: readonly Holder[]): string {
  const parts = spans.map(({ holder, start, end }, index) => {
    const { text, block } = holders[holder]!;
    const startsBlock = index > 0 && holders[spans[index - 1]!.holder]!.block !== block;
    return (startsBlock ? ' ' : '') + text.slice(start, end);
  });
  return collapseSpace(parts.join(''));
}
