// Gives the texts of one screen their ids.

import { pickSightings, type Sighting } from '../../sightings/find-sightings.js';
import { type Pattern, placementsOf } from '../../sightings/match-message.js';
import { type Holder, lettersOf, type Span, textOfSpans, toPageText } from '../../sightings/page-text.js';
import type { Place, Snapshot } from '../snapshot.js';

export interface ScreenSighting extends Sighting {
  /** The decorator has seen the message being formatted, where others are matched with a catalog. */
  readonly isWatched: boolean;
  /** A word inside a longer text may be a user's own, unless the other screen has its translation there. */
  readonly isSure: boolean;
  /** The letters of the message's own words. */
  readonly wording: string;
}

export interface Identified extends Snapshot {
  readonly sightings: readonly ScreenSighting[];
}

const wordingAt = (words: readonly Span[], holders: readonly Holder[]): string =>
  lettersOf(words.map(({ holder, start, end }) => holders[holder]!.text.slice(start, end)).join(''));

/** Where a screen shows a message, and with what values. */
export const placeOfSighting = ({ spans, words }: Sighting, { holders }: Snapshot): Place => ({
  text: textOfSpans(spans, holders),
  path: holders[(words[0] ?? spans[0])!.holder]!.path,
});

const countLetters = (text: string): number => text.match(/\p{L}/gu)?.length ?? 0;

/** "{a} and {b}" matches a title too, so a message's own words must be this share of a text at least. */
const LEAST_SHARE = 1 / 3;

/** `expected` are the ids that the same screen has in the source locale. */
export function identify(
  snapshot: Snapshot,
  patterns: readonly Pattern[],
  expected?: ReadonlySet<string>,
): Identified {
  const { holders, watched } = snapshot;
  const known = watched?.sightings ?? [];
  const watchedHolders = new Set(known.flatMap(({ words }) => words.map(({ holder }) => holder)));
  const page = toPageText(holders);
  const placements = patterns.flatMap((pattern) => placementsOf(page, pattern));
  const matched = pickSightings(page, placements, expected).filter(
    ({ words }) => !words.some(({ holder }) => watchedHolders.has(holder)),
  );

  // For each holder, how many of its letters no message accounts for.
  const strays = holders.map(({ text }) => countLetters(text.toUpperCase()));
  for (const span of matched.flatMap(({ words }) => words))
    strays[span.holder]! -= countLetters(wordingAt([span], holders));

  function isSure({ isWhole, spans, words }: Sighting): boolean {
    const own = countLetters(wordingAt(words, holders));
    const others = spans.reduce((sum, { holder }) => sum + strays[holder]!, 0);
    // A message such as "{n}%" matches any percentage.
    if (!/[\p{L}\p{N}]/u.test(wordingAt(words, holders))) return false;
    return !others || (isWhole && own >= LEAST_SHARE * (own + others));
  }

  const describe = (sighting: Sighting, isWatched: boolean): ScreenSighting => ({
    ...sighting,
    isWatched,
    isSure: isWatched || isSure(sighting),
    wording: wordingAt(sighting.words, holders),
  });
  return {
    ...snapshot,
    sightings: [
      ...known.map((each) => describe(each, true)),
      ...matched.map((each) => describe(each, false)),
    ],
  };
}

/** `shop.cart.pay` has the prefixes `shop.` and `shop.cart.`. An id that is a sentence has none. */
const prefixesOf = (id: string): string[] =>
  /\s/.test(id) ? [] : Array.from(id.matchAll(/[.:/_]/g), ({ index }) => id.slice(0, index + 1));

/** Makes a function that keeps, of the ids that share a text, those nearest to the ids that a screen has for certain. */
export function byPrefix(all: readonly (readonly string[])[]): (ids: readonly string[]) => string[] {
  const certain = new Set(all.flatMap((ids) => (ids.length === 1 ? prefixesOf(ids[0]!) : [])));
  const depthOf = (id: string): number => prefixesOf(id).filter((prefix) => certain.has(prefix)).length;
  return (ids) => {
    const deepest = Math.max(...ids.map(depthOf));
    return ids.filter((id) => depthOf(id) === deepest).sort();
  };
}
