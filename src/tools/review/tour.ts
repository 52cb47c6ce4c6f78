// Opens every screen in the source locale and then in each translation, and gathers what the comparison finds.

import { availableParallelism } from 'node:os';
import { groupBy } from '../../catalogs/support/group-by.js';
import { type Shown, Tab, type TabOptions } from './browser/tab.js';
import { compareScreens, judgeAlone, type Verdict } from './compare/compare-screens.js';
import { type Identified, identify } from './compare/identify.js';
import type { Translations } from './compare/translations.js';
import {
  failureOf,
  type Finding,
  groupKeyOf,
  identityOf,
  isAboutLayout,
  toStored,
  type View,
} from './findings.js';
import type { StoredFinding } from './review-file.js';
import type { Screen, Visitor } from './screens/app.js';

export interface Itinerary extends Omit<TabOptions, 'visitor' | 'width'> {
  readonly screens: readonly Screen[];
  /** The locales to review. The source locale is opened whether or not it is among them. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  readonly widths: readonly number[];
  readonly visitorFor: (locale: string) => Visitor;
  readonly translationsFor: (locale: string) => Translations | undefined;
  readonly isKnown: (finding: StoredFinding) => boolean;
  /** Hears how far the review has come. */
  readonly tell: (line: string) => void;
}

export interface Toured {
  readonly findings: readonly Finding[];
  readonly verdicts: readonly (View & Verdict)[];
  /** How many messages the decorator's source catalog has. */
  readonly catalogSize: number;
}

/** More than there are cores, since a tab idles while its screen settles. */
const TABS = Math.min(2 * availableParallelism(), 8);

/** Calls `work` with a fresh tab for each locale and width, a few at a time. */
async function inTabs(
  itinerary: Itinerary,
  locales: readonly string[],
  work: (tab: Tab, locale: string, width: number) => Promise<void>,
): Promise<void> {
  for (const round of itinerary.app.takesTurns ? locales.map((locale) => [locale]) : [locales]) {
    const waiting = round.flatMap((locale) => itinerary.widths.map((width) => ({ locale, width }))).values();
    const workOn = async (): Promise<void> => {
      for (const { locale, width } of waiting) {
        const tab = new Tab({ ...itinerary, visitor: itinerary.visitorFor(locale), width });
        await work(tab, locale, width);
        tab.close();
      }
    };
    await Promise.all(Array.from({ length: TABS }, workOn));
  }
}

/** Gives a function to call as each of `total` things is done. It tells of each tenth of the way. */
function progressTo(total: number, tell: (line: string) => void): () => void {
  let done = 0;
  const tenthAt = (count: number): number => Math.floor((count * 10) / total);
  return () => {
    done += 1;
    if (tenthAt(done) > tenthAt(done - 1)) tell(`  ${done} of ${total}`);
  };
}

/** Opens the source locale's screens again, now that it is known which places matter. */
async function pictureSources(findings: readonly Finding[], itinerary: Itinerary): Promise<void> {
  const { app, screens, sourceLocale } = itinerary;
  const wanted = findings.filter(
    ({ picture, sourcePath, locale }) => picture && sourcePath && locale !== sourceLocale,
  );
  await inTabs(itinerary, [sourceLocale], async (tab, _, width) => {
    const byScreen = groupBy(
      wanted.filter((finding) => finding.width === width),
      ({ story }) => story,
    );
    // A page's steps may go on from where the page before it ended.
    const last = screens.findLastIndex(({ id }) => byScreen.has(id));
    for (const screen of screens
      .slice(0, last + 1)
      .filter(({ id }) => app.kind === 'page' || byScreen.has(id))) {
      if ('failure' in (await tab.show(screen))) continue;
      for (const finding of byScreen.get(screen.id) ?? []) {
        finding.sourcePicture = await tab.picture({
          victim: { path: finding.sourcePath!, text: finding.sourceText ?? '' },
          causes:
            finding.causes?.map(({ sourcePath, sourceText }) => ({ path: sourcePath, text: sourceText })) ??
            [],
        });
      }
    }
  });
}

/** A problem comes at every width, and is kept for the narrowest. A cut comes in every row, and is kept once. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const sorted = findings.toSorted((a, b) => a.width - b.width || a.severity.localeCompare(b.severity, 'en'));
  const keyOf = (finding: Finding): string =>
    identityOf(finding) + (isAboutLayout(finding) ? groupKeyOf(finding) : finding.text);
  return Array.from(groupBy(sorted, keyOf).values(), (same) => {
    const { picture, sourcePicture } = same.find((finding) => finding.picture) ?? {};
    return { ...same[0]!, picture, sourcePicture };
  });
}

export async function tour(itinerary: Itinerary): Promise<Toured> {
  const { screens, locales, sourceLocale, widths, translationsFor, isKnown, tell } = itinerary;
  const translatedLocales = locales.filter((locale) => locale !== sourceLocale);
  const advance = progressTo(screens.length * (translatedLocales.length + 1) * widths.length, tell);
  const sourceTexts = translationsFor(sourceLocale);
  const sources = new Map<string, Identified | Extract<Shown, { failure: string }>>();
  const verdicts: (View & Verdict)[] = [];
  const findings: Finding[] = [];
  const pictured = new Set<string>();

  async function record(tab: Tab, view: View, verdict: Verdict): Promise<void> {
    verdicts.push({ ...view, ...verdict });
    for (const fault of verdict.faults) {
      const unjudged = { ...fault, ...view, isNew: true };
      const finding: Finding = { ...unjudged, isNew: !isKnown(toStored(unjudged)) };
      findings.push(finding);
      if (!finding.path || pictured.has(groupKeyOf(finding))) continue;
      pictured.add(groupKeyOf(finding));
      finding.picture = await tab.picture({
        victim: { path: finding.path, text: finding.shown ?? '' },
        causes: finding.causes ?? [],
      });
    }
  }

  const failed = (failure: string): Verdict => ({ faults: [failureOf(failure)], ids: [] });

  async function visitSource(tab: Tab, screen: Screen, width: number): Promise<void> {
    const shown = await tab.show(screen);
    const source = 'failure' in shown ? shown : identify(shown.snapshot, sourceTexts?.patterns ?? []);
    sources.set(`${width} ${screen.id}`, source);
    const verdict = 'failure' in source ? failed(source.failure) : judgeAlone(source);
    const locale = ('ownLocale' in shown && shown.ownLocale) || sourceLocale;
    await record(
      tab,
      { story: screen.id, locale, width },
      locales.includes(sourceLocale) ? verdict : { ...verdict, faults: [] },
    );
  }

  async function visit(tab: Tab, screen: Screen, view: View): Promise<void> {
    const source = sources.get(`${view.width} ${screen.id}`)!;
    // A screen that hangs in the source locale would cost its whole time in every other.
    const shown =
      'failure' in source && source.isStuck
        ? source
        : await tab.show(screen, 'menus' in source ? source.menus : []);
    if ('failure' in shown) return record(tab, view, failed(shown.failure));
    if ('failure' in source)
      return record(
        tab,
        view,
        failed(`There is nothing to compare it with in ${sourceLocale}: ${source.failure}`),
      );
    const { snapshot, ownLocale } = shown;
    if (ownLocale) return record(tab, { ...view, locale: ownLocale }, judgeAlone(identify(snapshot, [])));
    const verdict = await compareScreens({
      source,
      snapshot,
      sourceTexts,
      translations: translationsFor(view.locale),
      findCauses: (inquiry) => tab.findCauses(inquiry),
    }).catch((error: unknown) => failed(tab.toFailure(error).failure));
    return record(tab, view, verdict);
  }

  for (const round of [[sourceLocale], translatedLocales]) {
    await inTabs(itinerary, round, async (tab, locale, width) => {
      for (const screen of screens) {
        if (locale === sourceLocale) await visitSource(tab, screen, width);
        else await visit(tab, screen, { story: screen.id, locale, width });
        advance();
      }
    });
  }
  await pictureSources(findings, itinerary);
  const sizes = Array.from(
    sources.values(),
    (source) => ('watched' in source && source.watched?.catalogSize) || 0,
  );
  return { findings: withoutRepeats(findings), verdicts, catalogSize: Math.max(0, ...sizes) };
}
