import { BLANK, type Markup, type TagToken, type Token } from '../../../core/model/syntax.js';
import { decodeEntities } from './entities.js';

const NAME = String.raw`\p{L}[\p{L}\p{M}\p{N}_.·-]*`;
// No two branches start alike, and `<` ends the search outside quotes: that keeps a scan linear.
const ATTRIBUTES = String.raw`\s[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*`;

/** The source of a pattern for one whole opener or closer. It has no groups, and needs the `u` flag. */
export const TAG: string = String.raw`<(?:/(?:${NAME}|\d+)\s*|\d+\s*/?|${NAME}(?:${ATTRIBUTES}|/)?)>`;

const TAG_BETWEEN_TEXT = new RegExp(`(${TAG})`, 'u');
const ATTRIBUTE = /([^\s="'/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|[“”„«]([^“”„«»]*)[“”»]|(\S*)))?/g;

/** Reads text that `TAG` matched. */
export function readTag(source: string): TagToken {
  const closes = source[1] === '/';
  const inside = source.slice(closes ? 2 : 1, -1);
  const nameEnd = inside.search(/[\s/]|$/);
  const name = inside.slice(0, nameEnd);
  if (closes || nameEnd === inside.length) return { kind: closes ? 'close' : 'open', name, source };

  // In <a href=/faq/> the slash belongs to the URL.
  const empty = inside.endsWith('/') && !/^href=[^"']*$/i.test(inside.split(/\s/).at(-1)!);
  const rest = inside.slice(nameEnd, empty ? -1 : undefined);
  const attributes = Array.from(rest.matchAll(ATTRIBUTE), ([, key, ...quotings]): [string, string] => [
    key!.toLowerCase(),
    decodeEntities(quotings.join('')),
  ]);
  const kind = empty ? 'empty' : 'open';
  if (!attributes.length) return { kind, name, source };
  const wordy = !empty && !rest.includes('=');
  return { kind, name, source, attributes: Object.fromEntries(attributes), wordy };
}

// Hidden from ICU: the apostrophes around attributes are not quotes, and the `#` of an anchor or a colour is no number.
const MISREAD_IN_TAG = /"[^"]*"|'/g;
const HASH_IN_TAG = /#(?=[\w{/])|(?<=href=["']?)#/g;
const TAG_OR_ENTITY = new RegExp(String.raw`${TAG}|&#\w+;`, 'gu');

export const tags: Markup = {
  tokenize: (text) =>
    (text.includes('<') ? text.split(TAG_BETWEEN_TEXT) : [text]).map((cut, index): Token =>
      index % 2 ? readTag(cut) : decodeEntities(cut),
    ),

  shield: (source) =>
    /=|&#/.test(source)
      ? source.replace(TAG_OR_ENTITY, (found) =>
          found.replace(HASH_IN_TAG, BLANK).replace(MISREAD_IN_TAG, (part) => (part === "'" ? BLANK : part)),
        )
      : source,
};
