import { HEADER } from './print-declarations.js';

// Tells a declaration file that any release wrote from one that a person has added to, by matching its tokens against a
// small grammar. A checksum would conflict in every merge and break under a formatter, and a syntax tree of 100,000 ids
// does not fit in the heap.

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7}\r?\n([^]*?)^>{7}.*/gm;

/** The file below its header. The two groups capture the bodies of the two interfaces. */
const SKELETON = new RegExp(
  String.raw`^ import type \* as Kit from ['"]richtext-intl['"] ;? (?:// prettier-ignore)?
    declare module ['"]richtext-intl['"] \{
      interface MessageTypes \{([^]*)\}
      interface MessagePrefixes \{([^]*)\}
    \}
    export type MessageId = Kit\.MessageId ;? $`.replace(/\s+/g, String.raw`\s*`),
);

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'`;

/** Each kind of token has a letter, so that the grammar of a member can be a regular expression. */
const TOKENS: readonly (readonly [letter: string, pattern: string])[] = [
  ['', String.raw`[\s;,]+`],
  // A doc comment.
  ['D', String.raw`/\*\*[^]*?\*/`],
  // The key `text`, the keys of the values' types, and any other key.
  ['T', String.raw`text\s*:`],
  ['V', String.raw`(?:values|withCount)\s*:`],
  ['K', String.raw`(?:${STRING}|[\p{ID_Continue}$]+)\??\s*:`],
  // An empty string, and any other.
  ['E', `""|''`],
  ['S', STRING],
  // A piece of a value's type.
  ['P', String.raw`Kit\.\w+|unknown|undefined|readonly|[[\]?]`],
  ['|', String.raw`\|`],
  ['{', String.raw`\{`],
  ['}', String.raw`\}`],
  ['!', '[^]'],
];

const TOKEN = new RegExp(TOKENS.map(([, pattern]) => `(${pattern})`).join('|'), 'gu');

/** An id, with its text and the types of its values. Only an empty text has no doc comment. */
const MESSAGE = /(?:D[KTV]\{TS|[KTV]\{TE)(?:V(?:[P|]|\{[KTVESP|]*\})+)*\}/g;

/** A prefix, with the ids below it. */
const PREFIX = /[KTV]\|?S(?:\|S)*/g;

function holdsOnly(member: RegExp, body: string): boolean {
  let letters = '';
  for (const [, ...groups] of body.matchAll(TOKEN)) letters += TOKENS[groups.findIndex(Boolean)]![0];
  return !letters.replace(member, '');
}

function isUnedited(text: string): boolean {
  const start = text.indexOf(HEADER);
  if (start < 0 || text.slice(0, start).replace(COMMENT, '').trim()) return false;
  const frame = SKELETON.exec(text.slice(start + HEADER.length));
  return frame !== null && holdsOnly(MESSAGE, frame[1]!) && holdsOnly(PREFIX, frame[2]!);
}

/** Whether a file is as `types` wrote it, but for a formatter's changes, a merge conflict, and comments above the header. */
export function isDeclarations(text: string): boolean {
  const sides = new Set([text.replace(CONFLICT, '$1'), text.replace(CONFLICT, '$2')]);
  return [...sides].every(isUnedited);
}
