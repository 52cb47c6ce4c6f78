// i18next puts the values into its text, where its post-processors expect them. Marks around each value let the kit
// find it again. The marks are Unicode noncharacters and private-use characters, which have no letter case and are not
// digits.

import type { Part } from '../../core/model/syntax.js';

/** Characters that could start a tag, an entity or a placeholder, or end an attribute or the options of `$t()`. */
const SYNTAX = '<>&"\'{}\\\n';
const FIRST_STAND_IN = 0xfdd2;
const FIRST_INDEX = 0xf0000;

/** The source of a pattern for a marked value. Its groups are the index and the text. */
export const MARKED = '\ufdd0([^][^])([^\ufdd0\ufdd1]*)\ufdd1';

const MARKED_VALUE = /* @__PURE__ */ new RegExp(MARKED);
const MARKS = /\ufdd0[^][^]|\ufdd1/g;
const STAND_IN = /([\ufdd2-\ufdd9])/g;

/** A value's text with a stand-in for each character that could be read as syntax. */
export const shield = (text: string): string =>
  text.replace(/[<>&"'{}\\\n\ufdd0\ufdd1]/g, (character) =>
    SYNTAX.includes(character) ? String.fromCharCode(FIRST_STAND_IN + SYNTAX.indexOf(character)) : '',
  );

export const unshield = (text: string): string =>
  text.replace(STAND_IN, (standIn) => SYNTAX[standIn.charCodeAt(0) - FIRST_STAND_IN]!);

export const mark = (index: number, text: string): string =>
  `\ufdd0${String.fromCodePoint(FIRST_INDEX + index)}${shield(text)}\ufdd1`;

export const unmark = (text: string): string => text.replace(MARKS, '');

/** Turns stand-ins into quoted text. A value from `$t()` has no marks, and still must not become markup. */
const quoteStandIns = (text: string): Part[] =>
  text.split(STAND_IN).map((cut, index) => (index % 2 ? { type: 'quoted', text: unshield(cut) } : cut));

/** Splits a marked text into parts: the text for the markup to read, and the result of `toPart` for each value. */
export function toParts(text: string, toPart: (index: number, text: string) => Part): Part[] {
  const cuts = text.split(MARKED_VALUE);
  const parts = quoteStandIns(cuts[0]!);
  for (let next = 1; next < cuts.length; next += 3) {
    const index = cuts[next]!.codePointAt(0)! - FIRST_INDEX;
    parts.push(toPart(index, unshield(cuts[next + 1]!)), ...quoteStandIns(cuts[next + 2]!));
  }
  return parts;
}
