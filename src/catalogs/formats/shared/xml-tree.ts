import { SaxesParser } from 'saxes';
import { checkDepth } from '../../../core/problems/refusal.js';
import { causeOf } from '../../../core/problems/report.js';
import type { SourceFile } from '../reader.js';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: (XmlElement | string)[];
  readonly offset: number;
}

export const elementsOf = (element: XmlElement | undefined): XmlElement[] =>
  element?.children.filter((child) => typeof child !== 'string') ?? [];

export const textContentOf = (element: XmlElement): string =>
  element.children.map((child) => (typeof child === 'string' ? child : textContentOf(child))).join('');

export const xmlCharset = (head: string): string | undefined =>
  /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1];

/** Blanks comments and CDATA, so that a search for tags finds real ones. Offsets stay. */
export const markupOnly = (text: string): string =>
  text.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g, (found) => ' '.repeat(found.length));

const NO_ATTRIBUTES = {};

/** Saxes ignores the DTD, so it fetches nothing and knows only XML's five entities. Throws at the first error. */
function parseElements(text: string, base: number, fragment: boolean): XmlElement[] {
  const parser = new SaxesParser({ fragment, position: false, xmlns: false });
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], offset: base }];
  const addText = (value: string): void => void open.at(-1)!.children.push(value);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const element = {
      name,
      // Most elements have no attributes, and an empty object for each would outweigh the rest of a large file.
      attributes: Object.keys(attributes).length ? attributes : NO_ATTRIBUTES,
      children: [],
      offset: base + text.lastIndexOf('<', parser.position - 1),
    };
    open.at(-1)!.children.push(element);
    // The elements around a message, such as <resources>, <plurals> and <item>, do not count.
    checkDepth(open.push(element) - 4);
  });
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return elementsOf(open[0]);
}

export interface XmlLayout {
  /** The element that holds the entries, given the document's root. */
  readonly holder: (root: XmlElement | undefined) => XmlElement | undefined;
  /** The offset of each entry, followed by the end of the last. `markup` is the result of `markupOnly`. */
  readonly boundaries: (markup: string) => number[];
}

/**
 * The elements of a file's entries. If the XML is invalid, each entry is parsed alone, so that only broken ones are
 * lost.
 */
export function parseEntries(text: string, layout: XmlLayout, { fail }: SourceFile): XmlElement[] {
  const content = text.trimStart();
  let wholeError: unknown;
  try {
    return elementsOf(layout.holder(parseElements(content, text.length - content.length, false)[0]));
  } catch (error) {
    wholeError = error;
  }
  const boundaries = layout.boundaries(markupOnly(text));
  let isExplained = false;
  const elements = boundaries.slice(0, -1).flatMap((start, index) => {
    const entry = text.slice(start, boundaries[index + 1]);
    try {
      return parseElements(entry, start, true);
    } catch (error) {
      isExplained = true;
      fail(
        start,
        explain(error, entry),
        /^<key>([^<]*)|^[^>]*?name="([^"]*)"/.exec(entry)?.slice(1).join(''),
      );
      return [];
    }
  });
  if (!isExplained)
    fail(/unclosed|end/.test(causeOf(wholeError)) ? text.trimEnd().length : 0, explain(wholeError, text));
  return elements;
}

function explain(error: unknown, text: string): string {
  const entity = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)(\w+;)?/i.exec(markupOnly(text));
  if (entity?.[1])
    return `The entity ${entity[0]} is not one of XML's own, and is not expanded. Write its text instead.`;
  if (entity) return 'A bare "&" is not valid XML. Write "&amp;".';
  return `The XML is not valid: ${causeOf(error).replace(/\.$/, '')}. Correct its tags.`;
}
