// Opens every screen in the source locale and then in each translation, and gathers what the comparison finds.

import { availableParallelism } from 'node:os';
import { groupBy } from '../../catalogs/support/group-by.js';
import { causeOf } from '../../core/problems/report.js';
import type { Picture } from './browser/picture.js';
import { type Failure, Tab, type TabOptions } from './browser/tab.js';
import { compareScreens, judgeAlone, type Verdict } from './compare/compare-screens.js';
import { type Identified, identify } from './compare/identify.js';
import type { CatalogTexts } from './compare/translations.js';
import { failureOf, type Finding, groupKeyOf, toStored, type View, withoutRepeats } from './findings.js';
import type { StoredFinding } from './review-file.js';
import type { Screen, Visitor } from './screens/app.js';
import type { Place } from './snapshot.js';

export interface Itinerary extends Omit<TabOptions, 'visitor' | 'width'> {
  readonly screens: readonly Screen[];
  /** The locales to review. The source locale is opened whether or not it is among them. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  readonly widths: readonly number[];
  readonly visitorFor: (locale: string) => Visitor;
  readonly translationsFor: (locale: string) => CatalogTexts | undefined;
  readonly isKnown: (finding: StoredFinding) => boolean;
  /** Hears how far the review has come. */
  readonly tell: (line: string) => void;
}

export interface Toured {
  readonly findings: readonly Finding[];
  readonly verdicts: readonly (View & Verdict)[];
  /** How many messages the decorator's source catalog has. */
  readonly catalogSize: number;
  /** The locales for whose script the machine has no font. */
  readonly fontless: readonly string[];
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

/** There is no picture of a text that is not on the screen. */
async function picture(
  tab: Tab,
  victim: Partial<Place> | undefined,
  causes: readonly Place[],
): Promise<Picture | undefined> {
  const { path, text = '' } = victim ?? {};
  return path === undefined ? undefined : tab.picture({ victim: { path, text }, causes });
}

/** Opens the source locale's screens again, now that it is known which places matter. */
async function pictureSources(findings: readonly Finding[], itinerary: Itinerary): Promise<void> {
  const { app, screens, sourceLocale } = itinerary;
  const wanted = findings.filter((finding) => finding.picture && finding.inSource?.path);
  await inTabs(itinerary, [sourceLocale], async (tab, _, width) => {
    const atWidth = wanted.filter((finding) => finding.width === width);
    const byScreen = groupBy(atWidth, ({ story }) => story);
    // A page's steps may go on from where the page before it ended.
    const last = screens.findLastIndex(({ id }) => byScreen.has(id));
    const needed = screens.filter(({ id }, at) => byScreen.has(id) || (app.kind === 'page' && at < last));
    for (const screen of needed) {
      if ('failure' in (await tab.show(screen))) continue;
      for (const finding of byScreen.get(screen.id) ?? []) {
        const causes = finding.causes?.map(({ inSource }) => inSource) ?? [];
        finding.sourcePicture = await picture(tab, finding.inSource, causes);
      }
    }
  });
}

/** A story that sets its own locale is judged under that one. */
type Visit = Verdict & { readonly locale?: string | undefined };

const failed = (failure: string): Visit => ({ faults: [failureOf(failure)], ids: [] });

export async function tour(itinerary: Itinerary): Promise<Toured> {
  const { screens, locales, sourceLocale, widths, translationsFor, isKnown, tell } = itinerary;
  const translatedLocales = locales.filter((locale) => locale !== sourceLocale);
  const advance = progressTo(screens.length * (translatedLocales.length + 1) * widths.length, tell);
  const sourceTexts = translationsFor(sourceLocale);
  const sources = new Map<string, Identified | Failure>();
  const verdicts: (View & Verdict)[] = [];
  const findings: Finding[] = [];
  const pictured = new Set<string>();
  const fontless = new Set<string>();
  let catalogSize = 0;

  async function visitSource(tab: Tab, screen: Screen, width: number): Promise<Visit> {
    const shown = await tab.show(screen);
    const key = `${width} ${screen.id}`;
    if ('failure' in shown) {
      sources.set(key, shown);
      return failed(shown.failure);
    }
    const source = identify(shown.snapshot, sourceTexts?.patterns ?? []);
    sources.set(key, source);
    catalogSize = Math.max(catalogSize, source.watched?.catalogSize ?? 0);
    return { ...judgeAlone(source), locale: shown.ownLocale };
  }

  async function visitTranslation(tab: Tab, screen: Screen, width: number, locale: string): Promise<Visit> {
    const source = sources.get(`${width} ${screen.id}`)!;
    // A screen that hangs in the source locale would cost its whole time in every other.
    if ('failure' in source && source.isStuck) return failed(source.failure);
    const shown = await tab.show(screen, 'menus' in source ? source.menus : []);
    if ('failure' in shown) return failed(shown.failure);
    if ('failure' in source)
      return failed(`It failed in ${sourceLocale}, so it cannot be compared: ${source.failure}`);
    const { snapshot, ownLocale } = shown;
    if (ownLocale) return { ...judgeAlone(identify(snapshot, [])), locale: ownLocale };
    if (snapshot.lacksFont && !source.lacksFont) fontless.add(locale);
    return compareScreens({
      source,
      snapshot,
      sourceTexts,
      translations: translationsFor(locale),
      findCauses: (inquiry) => tab.findCauses(inquiry),
    }).catch((error: unknown) => failed(tab.toFailure(error).failure));
  }

  async function addFindings(tab: Tab, view: View, { faults }: Verdict): Promise<void> {
    for (const fault of faults) {
      const asNew = { ...fault, ...view, isNew: true };
      const finding: Finding = { ...asNew, isNew: !isKnown(toStored(asNew)) };
      findings.push(finding);
      if (!finding.shown?.path || pictured.has(groupKeyOf(finding))) continue;
      pictured.add(groupKeyOf(finding));
      finding.picture = await picture(tab, finding.shown, finding.causes ?? []);
    }
  }

  for (const round of [[sourceLocale], translatedLocales]) {
    const visit = round.includes(sourceLocale) ? visitSource : visitTranslation;
    await inTabs(itinerary, round, async (tab, locale, width) => {
      for (const screen of screens) {
        const verdict = await visit(tab, screen, width, locale);
        const view = { story: screen.id, locale: verdict.locale ?? locale, width };
        verdicts.push({ ...verdict, ...view });
        if (locales.includes(locale)) await addFindings(tab, view, verdict);
        advance();
      }
    });
  }
  await pictureSources(findings, itinerary).catch((error: unknown) =>
    tell(`The report lacks pictures in ${sourceLocale}: ${causeOf(error)}`),
  );
  return { findings: withoutRepeats(findings), verdicts, catalogSize, fontless: [...fontless].sort() };
}
