// What is wrong with the texts themselves: the kit's problems, and texts that are untranslated, empty or shown raw.

import { groupBy } from '../../../catalogs/support/group-by.js';
import type { Fault } from '../findings.js';
import { legibleShare, READABLE } from '../fit.js';
import type { Place } from '../snapshot.js';
import { type Identified, placeOfSighting, type ScreenSighting } from './identify.js';
import type { PairedScreens, PairedSighting } from './pair-messages.js';
import { type CatalogTexts, wordingOf } from './translations.js';

const toUntranslated = (id: string, shown: Partial<Place>): Fault => ({
  code: 'untranslated',
  severity: 'warning',
  id,
  text: shown.text ?? id,
  shown,
});

/** A watched message's text, and its element if the story shows it. */
function placeOfMessage(
  id: string | undefined,
  screen: Identified,
  form: 'text' | 'written',
): Partial<Place> {
  const message = screen.watched?.messages.find((each) => each.id === id);
  const sighting = screen.sightings.find(({ ids }) => ids[0] === id);
  return { text: message?.[form] ?? message?.text, path: sighting && placeOfSighting(sighting, screen).path };
}

/** What the decorator has recorded of a story. */
export function watchedFaults(screen: Identified, source: Identified | undefined): Fault[] {
  const { messages = [], problems = [] } = screen.watched ?? {};
  return [
    // A problem lies in how a message is written.
    ...problems.map(({ code, id, message }): Fault => ({
      code,
      severity: 'error',
      id: id ?? null,
      text: message,
      shown: placeOfMessage(id, screen, 'written'),
      inSource: source && placeOfMessage(id, source, 'written'),
    })),
    ...messages
      .filter(({ state }) => state === 'untranslated')
      .map(({ id }) => toUntranslated(id, placeOfMessage(id, screen, 'text'))),
  ];
}

const wordingsOf = (id: string, texts: CatalogTexts | undefined): string[] =>
  texts?.forms.get(id)?.map(wordingOf) ?? [];

/** Whether the app should show another text than the source's for a sighting, whichever id it has. */
const shouldDiffer = ({ ids, wording }: ScreenSighting, { forms }: CatalogTexts): boolean =>
  ids.every((id) => forms.get(id)?.every((form) => wordingOf(form) && wordingOf(form) !== wording));

/** The messages that a screen should show in translation, and those that it does, by their first ids. */
export interface Tally {
  readonly expected: readonly string[];
  readonly translated: readonly string[];
  /** The translated screen shows messages, and the source locale's screen shows none. */
  readonly lacksSource: boolean;
}

export function tallyOf(
  { source, translations, sourceTexts }: PairedScreens,
  sightings: readonly PairedSighting[],
): Tally {
  const firstIds = (some: readonly ScreenSighting[]): string[] => [
    ...new Set(some.map(({ ids }) => ids[0]!)),
  ];
  // Random data may give an untranslated plural another form than it has in the source locale's screen.
  const isTranslated = ({ ids, original, wording }: PairedSighting): boolean =>
    original !== undefined &&
    original.wording !== wording &&
    !wordingsOf(ids[0]!, sourceTexts).includes(wording);
  return {
    expected: firstIds(
      source.sightings.filter((each) => each.isSure && translations && shouldDiffer(each, translations)),
    ),
    lacksSource: sightings.length > 0 && !source.sightings.some(({ isSure }) => isSure),
    translated: firstIds(sightings.filter(isTranslated)),
  };
}

/**
 * The source's texts that a translated screen still shows. Where the catalog has a translation, such a text may be
 * a user's own, unless most of the screen is like it.
 */
export function untranslatedFaults(
  screens: PairedScreens,
  sightings: readonly PairedSighting[],
  tally: Tally,
): Fault[] {
  const { translated, translations, sourceTexts } = screens;
  if (!translations) return [];
  const isMostlySource = 2 * tally.translated.length < tally.expected.length;
  return sightings.flatMap((sighting) => {
    const { ids, wording, original, isInPlace, isWatched } = sighting;
    if (isWatched || !isInPlace || original?.wording !== wording) return [];
    if (
      ids.some((id) => sourceTexts?.untranslatable.has(id) || wordingsOf(id, translations).includes(wording))
    )
      return [];
    const id = isMostlySource ? ids[0] : ids.find((each) => !wordingsOf(each, translations).some(Boolean));
    if (id === undefined) return [];
    return toUntranslated(id, placeOfSighting(sighting, translated));
  });
}

/** The start of a placeholder or a tag, with its name. */
const RAW_SYNTAX = /(?:\{+-?\s*|<\/?)([\p{L}\p{N}_.-]+)(\s*\})?/gu;

/** The messages whose placeholders or tags the app's own library has printed as they are written. */
export function rawFaults({ source, translated, pairs, translations }: PairedScreens): Fault[] {
  const originals = source.sightings.filter(({ isSure, isWatched }) => isSure && !isWatched);
  return translated.subjects.flatMap((shown, index): Fault | [] => {
    const inSource = pairs[index];
    if (!translations || !inSource || shown.kind !== 'text') return [];
    const raws = [...shown.text.matchAll(RAW_SYNTAX)].filter(([raw]) => !inSource.text.includes(raw));
    if (!raws.length) return [];
    // A user's own text may have braces too, so the translation must have that name, or be unreadable.
    const explains = (id: string): boolean =>
      translations.unparsed.has(id) || raws.some(([, name]) => translations.namesIn(id).includes(name!));
    const id = originals
      .filter(({ words }) => words.some(({ holder }) => inSource.holders.includes(holder)))
      .flatMap(({ ids }) => ids)
      .find(explains);
    if (id === undefined) return [];
    const code = raws.every(([, , closer]) => closer) ? 'missing-value' : 'syntax';
    const text = `The app shows "${shown.text}". Correct the translation's placeholders and tags.`;
    return { code, severity: 'error', id, text, shown, inSource };
  });
}

/** The messages that can be read in the source locale, and that have left no text, or only their id. */
export function lostFaults(screens: PairedScreens, sightings: readonly PairedSighting[]): Fault[] {
  const { source, translated, translations } = screens;
  const shownIds = new Set(sightings.flatMap(({ ids }) => ids));
  const kept = new Set(
    sightings.flatMap(({ original, isInPlace }) => (isInPlace ? (original?.spans ?? []) : [])),
  );
  const readable = source.subjects.filter(
    ({ kind, fit }) => kind === 'text' && legibleShare(fit) >= READABLE,
  );
  const readableHolders = new Set(readable.flatMap(({ holders }) => holders));
  const empties = new Set(translated.empties);
  const holdersByPath = groupBy(translated.holders, ({ path }) => path);

  function isBlank(id: string): boolean {
    const watched = translated.watched?.messages.find((message) => message.id === id);
    return watched
      ? !watched.text.trim()
      : Boolean(translations?.forms.get(id)?.some((form) => !form.length));
  }

  return source.sightings.flatMap((original): Fault | [] => {
    const { isSure, isWatched, spans } = original;
    if (!isSure || kept.has(spans[0]!) || !spans.some(({ holder }) => readableHolders.has(holder))) return [];
    const inSource = placeOfSighting(original, source);
    const ids = original.ids.filter((id) => !shownIds.has(id));
    const [id] = ids;
    if (id === undefined) return [];

    // i18next shows a key without its namespace, or after a colon.
    const texts = (holdersByPath.get(inSource.path) ?? [])
      .map(({ text }) => text.trim())
      .filter((text) => text !== inSource.text);
    const keyShownFor = (each: string): string | undefined =>
      texts.find((text) => text === each || `.${each}`.endsWith(`.${text.replace(':', '.')}`));
    const bare = isWatched ? undefined : ids.find(keyShownFor);
    if (bare !== undefined) {
      const shown = { text: keyShownFor(bare), path: inSource.path };
      // Where the ids are sentences, the reader gets the source language.
      if (/\s/.test(bare)) return toUntranslated(bare, shown);
      const text = 'The app shows the id in place of a text. Translate the message.';
      return { code: 'missing-message', severity: 'error', id: bare, text, shown, inSource };
    }

    const isEmptied = empties.has(inSource.path);
    const blamed = ids.filter(
      (each) => isBlank(each) || (isEmptied && translations?.forms.has(each) === false),
    );
    if (!blamed.length && !isEmptied) return [];
    const shown = { text: '', path: inSource.path };
    return {
      code: 'hidden',
      severity: blamed.length ? 'error' : 'warning',
      id: blamed[0] ?? id,
      text: '',
      shown,
      inSource,
      causes: blamed.length ? [{ ...shown, ids: blamed, inSource }] : [],
    };
  });
}
