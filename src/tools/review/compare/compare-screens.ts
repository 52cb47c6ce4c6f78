import { type Fault, failureOf } from '../findings.js';
import type { Snapshot } from '../snapshot.js';
import { byPrefix, type Identified, identify } from './identify.js';
import { type CauseFinder, findLayoutFaults } from './layout-faults.js';
import { pairMessages } from './pair-messages.js';
import { pairSubjects } from './pair-subjects.js';
import {
  lostFaults,
  rawFaults,
  type Tally,
  tallyOf,
  untranslatedFaults,
  watchedFaults,
} from './text-faults.js';
import type { CatalogTexts } from './translations.js';

/** What one screen shows in one locale. */
export interface Verdict {
  readonly faults: readonly Fault[];
  /** The messages that the screen shows. Of several ids for one text, the first stands for all. */
  readonly ids: readonly string[];
  readonly tally?: Tally;
}

const watchedIdsIn = ({ watched }: Snapshot): string[] => watched?.messages.map(({ id }) => id) ?? [];

/** Judges a screen that has nothing to be compared with, as in the source locale. */
export function judgeAlone(screen: Identified): Verdict {
  const all = screen.sightings.filter(({ isSure }) => isSure).map(({ ids }) => ids);
  const narrow = byPrefix(all);
  const certain = all.map(narrow).flatMap((ids) => (ids.length === 1 ? ids : []));
  return { faults: watchedFaults(screen, undefined), ids: [...watchedIdsIn(screen), ...certain] };
}

/** A screen with this many messages that loses them all has become another screen, such as an error page. */
const SEVERAL = 3;

interface CompareOptions {
  readonly source: Identified;
  readonly snapshot: Snapshot;
  /** The source locale's messages, and below them the translation's. Both need `--catalogs`. */
  readonly sourceTexts: CatalogTexts | undefined;
  readonly translations: CatalogTexts | undefined;
  readonly findCauses: CauseFinder;
}

/** Finds what is worse in a translated screen than in the source locale's. */
export async function compareScreens(options: CompareOptions): Promise<Verdict> {
  const { source, snapshot, sourceTexts, translations, findCauses } = options;
  const sourceIds = new Set(source.sightings.flatMap(({ ids }) => ids));
  const patterns = [...(translations?.patterns ?? []), ...(sourceTexts?.patterns ?? [])];
  const translated = identify(snapshot, patterns, sourceIds);
  const screens = { source, translated, translations, sourceTexts, pairs: pairSubjects(source, translated) };
  const sightings = pairMessages(screens);
  const tally = tallyOf(screens, sightings);
  const lost = [...lostFaults(screens, sightings), ...rawFaults(screens)];
  const ids = [
    ...watchedIdsIn(translated),
    ...sightings.flatMap((each) => (each.original ? each.ids[0]! : [])),
    ...lost.map(({ id }) => id!),
  ];
  if (!ids.length && tally.expected.length >= SEVERAL) {
    const failure = 'It shows none of the messages that it has in the source locale.';
    return { faults: [failureOf(failure)], ids, tally };
  }
  const faults = [
    ...(await findLayoutFaults(screens, sightings, findCauses)),
    ...watchedFaults(translated, source),
    ...lost,
    ...untranslatedFaults(screens, sightings, tally),
  ];
  return { faults, ids, tally };
}
