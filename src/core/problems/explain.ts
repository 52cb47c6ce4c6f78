import { explainSyntax } from './explain-syntax.js';
import type { ProblemCode } from './problem.js';

const EXPLANATIONS: Record<ProblemCode, (culprit: string) => string> = {
  syntax: explainSyntax,
  'unbalanced-tag': (tag) => `${tag} has no partner. Add the missing opener or closer, or remove it.`,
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

/** The long text of a problem. Rendering calls it in development alone, so that bundlers can drop it. */
export const explain = (code: ProblemCode, culprit: string): string => EXPLANATIONS[code](culprit);
