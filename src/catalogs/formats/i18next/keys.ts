import { type RawMessage, isBlank } from '../../model/raw-message.js';
import type { Entry } from '../reader.js';

/** A key, with the keys that add a plural suffix to it. */
export interface Stem {
  readonly key: string;
  /** Its entries by suffix: `''` for the bare key, `one`, `ordinal_two`, `plural`. */
  readonly entries: Map<string, Entry>;
  /** The texts of those that are translated. */
  readonly forms: Map<string, RawMessage>;
  /** The stems that add a context to it, by context. */
  readonly contexts: Map<string, Stem>;
  /** The stem that it adds a gender to. */
  genderOf?: Stem;
}

const PLURAL_SUFFIX = /_((?:ordinal_)?(?:zero|one|two|few|many|other)|plural)$/;
const GENDER_SUFFIX = /_(male|female)$/;

function cutSuffix(key: string, pattern: RegExp): [stem: string, suffix: string] {
  const match = pattern.exec(key);
  return match?.index ? [key.slice(0, match.index), match[1]!] : [key, ''];
}

export const hasSuffixes = ({ entries }: Stem): boolean => entries.size > Number(entries.has(''));

/** Sorts a file's keys into stems. Only the keys beside it can tell a context from any other underscore. */
export function stemsOf(entries: readonly Entry[], keepEmpty: boolean | undefined): Map<string, Stem> {
  const stems = new Map<string, Stem>();
  function stemFor(key: string): Stem {
    if (!stems.has(key)) stems.set(key, { key, entries: new Map(), forms: new Map(), contexts: new Map() });
    return stems.get(key)!;
  }
  for (const entry of entries) {
    const [key, suffix] = cutSuffix(entry.id, PLURAL_SUFFIX);
    const [neutral, gender] = cutSuffix(key, GENDER_SUFFIX);
    const stem = stemFor(key);
    stem.entries.set(suffix, entry);
    if (isBlank(entry.raw, keepEmpty)) stem.forms.delete(suffix);
    else stem.forms.set(suffix, entry.raw);
    if (gender) stem.genderOf = stemFor(neutral);
  }

  // Spares a long key a look-up for each of its underscores.
  const lengths = new Set(Array.from(stems.keys(), (key) => key.length));
  for (const [key, stem] of stems) {
    // A context is one word, in a key's last part.
    const lastWord = Math.max(key.lastIndexOf('.'), key.lastIndexOf(' '));
    for (let at = key.indexOf('_', lastWord); at >= 0; at = key.indexOf('_', at + 1)) {
      if (lengths.has(at) && at < key.length - 1)
        stems.get(key.slice(0, at))?.contexts.set(key.slice(at + 1), stem);
    }
  }
  return stems;
}
