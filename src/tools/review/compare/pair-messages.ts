// Finds each message of a translated screen in the source locale's screen. The two together settle most ids.

import { addTo } from '../../../core/support/objects.js';
import { type Holder, lettersOf, type Span } from '../../sightings/page-text.js';
import type { Subject } from '../snapshot.js';
import { byPrefix, type Identified, type ScreenSighting } from './identify.js';
import { type CatalogTexts, wordingOf } from './translations.js';

export interface PairedSighting extends ScreenSighting {
  /** The same message in the source locale's screen, if that has it anywhere. */
  readonly original: ScreenSighting | undefined;
  /** The original stands in the same place. */
  readonly isInPlace: boolean;
}

export interface PairedScreens {
  readonly source: Identified;
  readonly translated: Identified;
  /** For each of the translated screen's subjects, the source's. */
  readonly pairs: readonly (Subject | undefined)[];
  /** There are none without `--catalogs`. */
  readonly translations: CatalogTexts | undefined;
  readonly sourceTexts: CatalogTexts | undefined;
}

/** For each holder, the path by which the source locale's screen knows its text. */
function placesOf({ holders, subjects }: Identified, pairs: readonly (Subject | undefined)[]): string[] {
  const places = holders.map(({ path }) => path);
  subjects.forEach(({ kind, holders: own }, index) => {
    const original = kind === 'text' && pairs[index];
    if (original) for (const holder of own) places[holder] = original.path;
  });
  return places;
}

function pairByIds({ source, translated, pairs }: PairedScreens): PairedSighting[] {
  const [sourcePlaces, places] = [placesOf(source, source.subjects), placesOf(translated, pairs)];
  const byPlace = new Map<string, ScreenSighting[]>();
  const byId = new Map<string, ScreenSighting[]>();
  for (const sighting of source.sightings) {
    for (const { holder } of sighting.spans) addTo(byPlace, sourcePlaces[holder]!, sighting);
    if (sighting.isSure) for (const id of sighting.ids) addTo(byId, id, sighting);
  }
  return translated.sightings.flatMap((sighting) => {
    const { ids, spans, wording, isSure } = sighting;
    const inPlace = spans
      .flatMap(({ holder }) => byPlace.get(places[holder]!) ?? [])
      .find((other) => other.ids.some((id) => ids.includes(id)));
    if (!isSure && (!inPlace || inPlace.wording === wording)) return [];
    const original = inPlace ?? ids.map((id) => byId.get(id)?.[0]).find(Boolean);
    const shared = original ? ids.filter((id) => original.ids.includes(id)) : ids;
    return { ...sighting, ids: shared, original, isInPlace: Boolean(inPlace) };
  });
}

/** Whether a text has half of a wording's pairs of letters. */
function resembles(text: string, wording: string): boolean {
  const letters = lettersOf(text);
  const pairs = Array.from({ length: wording.length - 1 }, (_, at) => wording.slice(at, at + 2));
  return 2 * pairs.filter((pair) => letters.includes(pair)).length > pairs.length;
}

const wholeSpans = ({ holders: own }: Subject, holders: readonly Holder[]): Span[] =>
  own.map((holder) => ({ holder, start: 0, end: holders[holder]!.text.length }));

/**
 * The app may show a translation otherwise than its catalog has it: the app's library misreads it, or the build is
 * older. Such a text takes the id that the source locale has in its place.
 */
function pairByPlace(screens: PairedScreens, paired: readonly PairedSighting[]): PairedSighting[] {
  const { source, translated, pairs, translations } = screens;
  const taken = new Set(
    paired.flatMap(({ original, words }) => (original ? words.map(({ holder }) => holder) : [])),
  );
  const originals = new Map(
    source.sightings
      .filter(({ isSure, isWhole }) => isSure && isWhole)
      .map((each) => [each.words[0]?.holder, each]),
  );
  return translated.subjects.flatMap((subject, index) => {
    const { kind, text, holders } = subject;
    const pair = pairs[index];
    if (kind !== 'text' || !pair || pair.text === text || holders.some((holder) => taken.has(holder)))
      return [];
    const original = pair.holders.map((holder) => originals.get(holder)).find(Boolean);
    const ids = original?.ids.filter(
      (id) =>
        translations?.unparsed.has(id) ||
        translations?.forms.get(id)?.some((form) => resembles(text, wordingOf(form))),
    );
    if (!original || !ids?.length || !holders.length) return [];
    const spans = wholeSpans(subject, translated.holders);
    return {
      ...original,
      ids,
      spans,
      words: spans,
      wording: lettersOf(text),
      original: { ...original, words: wholeSpans(pair, source.holders) },
      isInPlace: true,
    };
  });
}

export function pairMessages(screens: PairedScreens): PairedSighting[] {
  const byIds = pairByIds(screens);
  const paired = [...pairByPlace(screens, byIds), ...byIds];
  const narrow = byPrefix(paired.map(({ ids }) => ids));
  return paired.map((sighting) => ({ ...sighting, ids: narrow(sighting.ids) }));
}
