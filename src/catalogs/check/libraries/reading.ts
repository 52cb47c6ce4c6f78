import { BUILT_IN_TAGS } from '../../../core/model/html.js';
import type { TemplateNode } from '../../../core/model/template.js';
import { RichTextError } from '../../../core/problems/problem.js';
import { mapValues } from '../../../core/support/objects.js';
import { decodeEntities } from '../../../features/parser/markups/entities.js';
import { compileMessage } from '../../compile/compile-message.js';
import type { CatalogSyntax } from '../../types.js';

// A reading is a parser's result as one string, so that the kit's and a library's can be compared and printed. Tags are
// dropped. Noncharacters replace the braces of placeholders, to tell those from literal braces.

const OPEN = '\uFDD0';
const CLOSE = '\uFDD1';
const MAX_QUOTE_LENGTH = 120;

/** A placeholder in a reading. */
export const placeholder = (name: string): string => OPEN + name + CLOSE;

/** A plural or a select in a reading. */
export const choice = (name: string, cases: Readonly<Record<string, string>>): string =>
  placeholder(
    `${name}, ${Object.entries(cases)
      .map(([key, text]) => `${key} ${placeholder(text)}`)
      .join(' ')}`,
  );

export const POUND = '#';

/** The kit's template of a text, or its parse error. */
export function templateOf(text: string, syntax: CatalogSyntax): readonly TemplateNode[] | RichTextError {
  try {
    return compileMessage(text, syntax).nodes;
  } catch (error) {
    if (error instanceof RichTextError) return error;
    throw error;
  }
}

/** The kit's reading. An opener with no closer is text, unless it is built in or `handles` knows it. */
export function readingOf(nodes: readonly TemplateNode[], handles: (tag: string) => boolean): string {
  const read = (node: TemplateNode): string => {
    if (typeof node === 'string') return node;
    switch (node.type) {
      case 'argument':
        return placeholder(node.name);
      case 'pound':
        return placeholder(POUND);
      case 'tag':
        return readingOf(node.children, handles);
      case 'unclosed':
        return BUILT_IN_TAGS.has(node.name) || handles(node.name) ? '' : readingOf(node.source, handles);
      case 'stray':
        return '';
      default:
        return choice(
          node.name,
          mapValues(node.cases, (branch) => readingOf(branch, handles)),
        );
    }
  };
  return nodes.map(read).join('');
}

/** Compares without white space: HTML collapses it, and the kit reads a `<br>` as a newline. */
export const readAlike = (a: string, b: string): boolean => a.replace(/\s/g, '') === b.replace(/\s/g, '');

/** Puts a reading or a text in quotes. A long one is cut to the part where it first differs from `expected`. */
export function quoteExcerpt(reading: string, expected = reading, [opener, closer] = ['{', '}']): string {
  let fault = 0;
  while (fault < reading.length && reading[fault] === expected[fault]) fault++;
  const latestStart = reading === expected ? 0 : reading.length - MAX_QUOTE_LENGTH;
  const start = Math.max(0, Math.min(fault - MAX_QUOTE_LENGTH / 3, latestStart));
  const end = start + MAX_QUOTE_LENGTH;
  const part = reading
    .slice(start, end)
    .replace(/\p{Cs}/gu, '')
    .replaceAll(placeholder(POUND), POUND)
    .replaceAll(OPEN, opener)
    .replaceAll(CLOSE, closer);
  return `"${start ? '…' : ''}${part}${end < reading.length ? '…' : ''}"`;
}

/** Advice for the first undecoded entity in a reading. */
export function entityAdvice(reading: string): string | undefined {
  const entity = reading.match(/&#?\w+;/g)?.find((typed) => decodeEntities(typed) !== typed);
  return (
    entity &&
    `Entities are not decoded: for ${entity} write the character itself, "${decodeEntities(entity)}".`
  );
}
