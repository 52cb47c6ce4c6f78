import { own } from '../support/objects.js';

const QUOTE_A_BRACE = "For a literal brace write '{'.";

/** By the first word of a `Refusal`'s reason. */
const ADVICE: Record<string, string> = {
  unparsed:
    'This string needs a parser, and richtext-intl/runtime has none. Precompile it with the Vite plugin or `richtext-intl compile`, or import from richtext-intl.',
  version:
    'This message was compiled to a newer format version than this release reads. Upgrade richtext-intl, or compile the catalog again with this release.',
  message: 'A message must be a string, a compiled message or a RichString.',
  markup: "`markup` must be 'tags', 'braces', 'none', or the `markdown` export of richtext-intl/markdown.",
  placeholders: "`placeholders` must be 'icu', 'printf' or 'none'.",
  skeleton:
    'A skeleton has a part that Intl cannot format. Correct what follows "::". A date can have G y M L d E a h H k K j m s and z.',
};

/** By the ICU parser's `ErrorKind`. */
const ICU_ADVICE: readonly [kinds: readonly number[], advice: string][] = [
  [[1], `A placeholder is not closed. Add its "}". ${QUOTE_A_BRACE}`],
  [[2], `A placeholder has no name. Put one between its braces. ${QUOTE_A_BRACE}`],
  [
    [3],
    `A placeholder is malformed. Write {name}, with no spaces or punctuation in the name. ${QUOTE_A_BRACE}`,
  ],
  [
    [4, 6],
    `A placeholder has nothing after a comma. Remove the comma, or add a type or style. ${QUOTE_A_BRACE}`,
  ],
  [
    [5],
    'A placeholder has an unknown type. Use number, date, time, plural, selectordinal or select, untranslated.',
  ],
  [[7, 8, 9, 10], 'A skeleton is empty or malformed. Correct what follows "::".'],
  [[11], "A quote in a placeholder's style is not closed. Add or remove an apostrophe."],
  [[12, 15, 16], 'A plural or select has no cases. After its type, write a comma and at least other {…}.'],
  [[13, 14], 'A plural has a malformed offset. Write a whole number, as in offset:1.'],
  [[17, 18], 'A case has no text. Give each case one keyword, and then its text in braces.'],
  [[19], 'An exact case is malformed. Write a whole number, as in =0.'],
  [[20, 21], 'A plural or select has the same case twice. Remove one.'],
  [[22], 'A plural or select has no "other" case. Add one, and leave its keyword untranslated.'],
];

/** A reason is a keyword and, after a colon, the text at fault; or it is a catalog reader's own words. */
export function explainSyntax(reason: string): string {
  const [, keyword = '', kind, culprit] = /^([a-z]+)(\d+)?(?:: (.*))?$/s.exec(reason) ?? [];
  const advice = ICU_ADVICE.find(([kinds]) => kinds.includes(Number(kind)))?.[1] ?? own(ADVICE, keyword);
  if (!advice) return `The message cannot be read: ${reason}. Correct its syntax.`;
  return culprit ? `At ${JSON.stringify(culprit.slice(0, 40))}: ${advice}` : advice;
}
