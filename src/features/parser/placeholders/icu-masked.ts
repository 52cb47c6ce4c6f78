import { BLANK, type Markup } from '../../../core/model/syntax.js';
import type { TemplateNode } from '../../../core/model/template.js';
import { parseIcu } from './icu.js';

const QUOTED = /''|'([^']*(?:''[^']*)*)'/g;

const unquote = (text: string, map: (quoted: string) => string): string =>
  text.replace(QUOTED, (_, quoted: string | undefined) => map(quoted?.replaceAll("''", "'") ?? "'"));

const blank = (text: string): string => BLANK.repeat(text.length);

/** Unquotes ICU in which any pair of apostrophes quotes. The mask is the same text, with the quoted characters blanked. */
export const withoutQuotes = (typed: string): [text: string, mask: string] => [
  unquote(typed, String),
  unquote(typed, blank),
];

/** Parses ICU in which apostrophes are text, and so is each character that `mask` has blanked. */
export function parseMasked(text: string, mask: string, markup: Markup): TemplateNode[] {
  const shield = (source: string): string =>
    (markup.shield?.(source) ?? source).replace(/[{}#]/g, (sign, at: number) =>
      mask[at] === sign ? sign : BLANK,
    );
  return parseIcu(text, { ...markup, shield }, false);
}
