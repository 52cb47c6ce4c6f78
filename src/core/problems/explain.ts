import type { ProblemCode } from './problem.js';

const EXPLANATIONS: Record<ProblemCode, (culprit: string) => string> = {
  syntax: explainSyntax,
  'unbalanced-tag': (tag) =>
    `${tag} has no partner. Add the missing opening or closing tag, or remove this one.`,
  'unknown-tag': (name) =>
    `The tag <${name}> has no style. Add "${name}" to \`tags\`, or correct the message.`,
  'unknown-image': (name) => `No image is named "${name}". Add it to the theme's \`images\`, or give a src.`,
  'unknown-theme': (name) => `The theme "${name}" is unknown or extends itself. Define it in \`themes\`.`,
  'missing-value': (name) => `No value was given for "${name}". Add it to \`values\`.`,
  'invalid-value': (cause) => `Cannot show ${cause}. Correct the value, or its format or style.`,
  'missing-message': (id) =>
    `No catalog has the message "${id}". Add it to \`catalogs\`, or pass \`message\`.`,
  'invalid-locale': (locale) => `"${locale}" is not a locale. Use a BCP 47 tag such as "pt-BR".`,
  'invalid-selector': (cause) => `A selector is invalid and matches nothing. Correct it: ${cause}`,
  'invalid-style': (cause) => `A style is invalid and was left out: ${cause}. Correct it.`,
  'unknown-format': (name) => `No format is named "${name}". Add it to \`formats\`, or correct the message.`,
  'load-failed': (cause) =>
    `A catalog could not be loaded, so the fallback or the old language shows: ${cause}`,
  'missing-feature': (name) =>
    `This message needs the feature "${name}". Import { ${name} } from 'richtext-intl/core', and add it to \`features\`${name === 'parser' ? ', or compile the message' : ''}.`,
  'unsafe-url': (url) =>
    `The URL "${url}" was dropped. Use a relative, http, https, mailto, tel or sms URL, in which no value changes the host or climbs out of the path.`,
  limit: (excess) => `The message was refused for ${excess}. Shorten or split it.`,
};

/** A problem's message, with advice. Rendering calls this in development only, so that bundlers can drop the texts. */
export const explain = (code: ProblemCode, culprit: string): string => EXPLANATIONS[code](culprit);

const QUOTE_A_BRACE = "For a literal brace write '{'.";

/** Advice by the reason of a `Refusal`. For an ICU error, the reason is intl-messageformat's name for that error. */
const ADVICE: readonly [fault: RegExp, advice: string][] = [
  [
    /^the runtime entry/,
    'This string needs a parser, and richtext-intl/runtime has none. Precompile it with the Vite plugin or `richtext-intl compile`, or import from richtext-intl.',
  ],
  [
    /^newer format version$/,
    'This message was compiled to a newer format version than this release reads. Upgrade richtext-intl, or compile the catalog again with this release.',
  ],
  [/^not a message$/, 'A message must be a string, a compiled message or a RichString.'],
  [
    /^unknown markup$/,
    "`markup` must be 'tags', 'braces', 'none', or the `markdown` export of richtext-intl/markdown.",
  ],
  [/^unknown placeholders$/, "`placeholders` must be 'icu', 'printf' or 'none'."],
  [
    /^unsupported skeleton$/,
    'A skeleton has a part that Intl cannot format. Correct what follows "::". A date can have G y M L d E a h H k K j m s and z.',
  ],
  [/^expect argument closing brace$/, `A placeholder is not closed. Add its "}". ${QUOTE_A_BRACE}`],
  [/^empty argument$/, `A placeholder has no name. Put one between its braces. ${QUOTE_A_BRACE}`],
  [
    /^malformed argument$/,
    `A placeholder is malformed. Write {name} or {user.name}, with no spaces or other punctuation in the name. ${QUOTE_A_BRACE}`,
  ],
  [
    /^expect argument (type|style)$/,
    `A placeholder has nothing after a comma. Remove the comma, or add a type or style. ${QUOTE_A_BRACE}`,
  ],
  [
    /^invalid argument type$/,
    'A placeholder has an unknown type. Use number, date, time, plural, selectordinal or select, untranslated.',
  ],
  [/^(invalid|expect) .* skeleton$/, 'A skeleton is empty or malformed. Correct what follows "::".'],
  [
    /^unclosed quote in argument/,
    "A quote in a placeholder's style is not closed. Add or remove an apostrophe.",
  ],
  [
    /^expect \w+ argument (options|selector)$/,
    'A plural or select has no cases. After its type, write a comma and at least other {…}.',
  ],
  [/argument offset value$/, 'A plural has a malformed offset. Write a whole number, as in offset:1.'],
  [/selector fragment$/, 'A case has no text. Give each case one keyword, and then its text in braces.'],
  [/^invalid plural argument selector$/, 'An exact case is malformed. Write a whole number, as in =0.'],
  [/^duplicate \w+ argument selector$/, 'A plural or select has the same case twice. Remove one.'],
  [
    /^missing other clause$/,
    'A plural or select has no "other" case. Add one, and leave its keyword untranslated.',
  ],
];

/** `reason` is either "fault" or "fault: the text at fault", or free text from a catalog reader. */
function explainSyntax(reason: string): string {
  const [, fault = '', culprit] = /^([a-z ]+)(?:: (.*))?$/s.exec(reason) ?? [];
  const advice = ADVICE.find(([pattern]) => pattern.test(fault))?.[1];
  if (!advice) return `The message cannot be read: ${reason}. Correct its syntax.`;
  return culprit ? `At ${JSON.stringify(culprit.slice(0, 40))}: ${advice}` : advice;
}
