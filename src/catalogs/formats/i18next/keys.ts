import { type RawMessage, isBlank } from '../../model/raw-message.js';
import type { ReaderEntry } from '../reader.js';

/** A key without its plural suffix, and the entries that share it: `song` for `song_one` and `song_other`. */
export interface Stem {
  readonly key: string;
  /** The entries by suffix: `''` for the bare key, `one`, `ordinal_two`, `plural`. */
  readonly entries: Map<string, ReaderEntry>;
  /** The texts of the translated entries, by suffix. */
  readonly forms: Map<string, RawMessage>;
  /** The stems that add a context to this one, by context: `song_male` under `male`. */
  readonly contexts: Map<string, Stem>;
  /** For a stem that ends in a gender, the stem without it. */
  genderOf?: Stem;
}

const PLURAL_SUFFIX = /_((?:ordinal_)?(?:zero|one|two|few|many|other)|plural)$/;
const GENDER_SUFFIX = /_(male|female)$/;
// The bound keeps a long key of many underscores linear.
const MAX_CONTEXT_LENGTH = 100;

function cutSuffix(key: string, pattern: RegExp): [stem: string, suffix: string] {
  const match = pattern.exec(key);
  return match?.index ? [key.slice(0, match.index), match[1]!] : [key, ''];
}

export const hasSuffixes = ({ entries }: Stem): boolean => entries.size > Number(entries.has(''));

/** Each way to read a key as a stem and a context: `save_as_copy` is `save` + `as_copy`, or `save_as` + `copy`. */
export function contextSplitsOf(key: string): [stem: string, context: string][] {
  // A context may have spaces, as in `status_in progress`. In a key that is a sentence, only the last word can have
  // one.
  const lastWord = /^[^_]* /.test(key) ? key.lastIndexOf(' ') : 0;
  const start = Math.max(key.lastIndexOf('.'), lastWord, key.length - MAX_CONTEXT_LENGTH, 0);
  const splits: [string, string][] = [];
  for (let at = key.indexOf('_', start + 1); at >= 0 && at < key.length - 1; at = key.indexOf('_', at + 1))
    splits.push([key.slice(0, at), key.slice(at + 1)]);
  return splits;
}

/** Groups a file's keys into stems. A suffix counts as a context only if it is a gender, or its stem is a key too. */
export function stemsOf(entries: readonly ReaderEntry[], keepEmpty: boolean | undefined): Map<string, Stem> {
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

  for (const [key, stem] of stems) {
    for (const [base, context] of contextSplitsOf(key)) stems.get(base)?.contexts.set(context, stem);
  }
  return stems;
}
