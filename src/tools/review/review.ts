import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadResult } from '../../catalogs/types.js';
import { addTo } from '../../core/support/objects.js';
import { createFormatter } from '../../entries/main-server.js';
import { launchBrowser } from './browser/launch.js';
import { Tab, type TabOptions } from './browser/tab.js';
import { type CatalogTexts, translationsIn } from './compare/translations.js';
import { type Finding, knownTo } from './findings.js';
import { assertTranslated, type Locales, localesOfCatalogs, localesOfDecorator } from './locales.js';
import type { ReviewFile, StoredFinding } from './review-file.js';
import type { App, Screen, Visitor } from './screens/app.js';
import { chooseScreens, type Shard, shardOf } from './screens/choose.js';
import { openPages } from './screens/pages.js';
import { serveFolder } from './screens/serve-folder.js';
import { openStorybook } from './screens/storybook.js';
import { tour, type Toured } from './tour.js';

export interface ReviewOptions {
  /** Loaded with their empty texts. A Storybook under `withRichText` needs none. */
  readonly catalogs: LoadResult | undefined;
  readonly sourceLocale: string | undefined;
  /** Paths, or one module. With none, the app is a Storybook. */
  readonly pages: readonly string[];
  /** Which to open. An empty list means all. */
  readonly screens: readonly string[];
  readonly locales: readonly string[];
  readonly shard: Shard;
  readonly widths: readonly number[];
  /** How long a screen may take, in seconds. */
  readonly timeout: number;
  readonly baseline: readonly StoredFinding[];
  /** Hears how far the review has come. */
  readonly tell: (line: string) => void;
}

export interface Review extends Locales, Pick<ReviewFile, 'messages'>, Pick<Toured, 'fontless'> {
  readonly findings: readonly Finding[];
  readonly kind: App['kind'];
  readonly screens: readonly Screen[];
  readonly widths: readonly number[];
  /** How many messages the source locale has, or 0 if that is not known. */
  readonly catalogSize: number;
  /** Where the app is, unless it is a folder. */
  readonly url: string | undefined;
}

const isUrl = (place: string): boolean => /^https?:\/\//i.test(place);

/** Gives a URL that ends with a slash, from any address that a user may copy out of an app. */
async function serve(place: string, { pages }: ReviewOptions): Promise<{ url: string; close: () => void }> {
  if (isUrl(place)) {
    const { origin, pathname } = new URL(place);
    return { url: origin + pathname.replace(/\/?(\b(index|iframe)\.html)?$/, '/'), close() {} };
  }
  if (!pages.length && !existsSync(join(place, 'iframe.html'))) {
    throw new Error(
      `There is no built Storybook in ${place}. Run "storybook build" and give its folder, storybook-static. For an app, name its pages with --pages.`,
    );
  }
  if (!statSync(place, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`There is no folder ${place}. Give the folder of the built app, or its URL.`);
  return serveFolder(place);
}

function visitorFor(locale: string, { catalogs, sourceLocale }: ReviewOptions): Visitor {
  const formatter = createFormatter({
    locale,
    catalogs: catalogs?.catalogs,
    fallbackLocale: sourceLocale,
    onProblem({ code, id }) {
      // A step that went on with the id as its text would wait in vain.
      if (code === 'missing-message') throw new Error(`t() found no message "${id}" in --catalogs.`);
    },
  });
  return { locale, t: formatter.translations() as Visitor['t'] };
}

async function findLocales(
  tabOptions: Omit<TabOptions, 'visitor'>,
  chosen: readonly Screen[],
  options: ReviewOptions,
): Promise<Locales> {
  const { app } = tabOptions;
  const { catalogs, sourceLocale, locales: asked } = options;
  if (!catalogs && app.kind === 'page') return { locales: asked, sourceLocale: sourceLocale ?? 'en' };
  // With no locale, the toolbar stays as it starts.
  const tab = new Tab({ ...tabOptions, visitor: { locale: '', t: String } });
  try {
    if (!catalogs) return await localesOfDecorator(tab, [...new Set([...chosen, ...app.screens])], asked);
    const toolbar = app.readToolbar ? await tab.readToolbar() : [];
    return localesOfCatalogs(Object.keys(catalogs.catalogs), sourceLocale, toolbar, asked);
  } finally {
    tab.close();
  }
}

const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** An order that no timing and no machine changes. */
const compareFindings = (a: Finding, b: Finding): number =>
  compareText(a.locale, b.locale) ||
  compareText(a.story, b.story) ||
  compareText(a.id ?? '', b.id ?? '') ||
  compareText(a.code, b.code) ||
  a.width - b.width ||
  compareText(a.text, b.text);

function screensByMessage({ verdicts }: Toured): Review['messages'] {
  const screens = new Map<string, string[]>();
  for (const { ids, story } of verdicts) for (const id of ids) addTo(screens, id, story);
  const ids = [...screens.keys()].sort(compareText);
  return Object.fromEntries(ids.map((id) => [id, [...new Set(screens.get(id))].sort(compareText)]));
}

/** Reviews the Storybook or the app in a folder or at a URL. Rejects, with a message fit to print, if it cannot. */
export async function reviewApp(place: string, options: ReviewOptions): Promise<Review> {
  const { catalogs, pages, widths, timeout, tell } = options;
  const { url, close } = await serve(place, options);
  let browser;
  try {
    const app = await (pages.length ? openPages(pages) : openStorybook(url, place));
    const chosen = chooseScreens(app, options.screens);
    const screens = shardOf(chosen, options.shard);
    browser = await launchBrowser();
    const tabs = { browser, app, url, timeout };
    const { locales, sourceLocale } = await findLocales({ ...tabs, width: widths[0]! }, chosen, options);
    const translations = new Map<string, CatalogTexts | undefined>(
      Array.from(new Set([sourceLocale, ...locales]), (locale) => [
        locale,
        catalogs && translationsIn(catalogs, locale),
      ]),
    );

    tell(
      `Opening the ${app.kind === 'story' ? 'stories' : 'pages'} in ${locales.join(', ')}, at ${widths.join(' and ')} px`,
    );
    const toured = await tour({
      ...tabs,
      screens,
      locales,
      sourceLocale,
      widths,
      visitorFor: (locale) => visitorFor(locale, options),
      translationsFor: (locale) => translations.get(locale),
      isKnown: knownTo(options.baseline),
      tell,
    });
    const outages = toured.verdicts.map(({ faults }) => /^net::ERR_\w+/.exec(faults[0]?.text ?? '')?.[0]);
    if (outages.length && outages.every(Boolean))
      throw new Error(`${place} does not answer (${outages[0]}). Start the app first.`);
    assertTranslated(toured, app, sourceLocale);
    return {
      findings: toured.findings.toSorted(compareFindings),
      messages: screensByMessage(toured),
      fontless: toured.fontless,
      kind: app.kind,
      screens,
      locales,
      sourceLocale,
      widths,
      catalogSize: translations.get(sourceLocale)?.forms.size ?? toured.catalogSize,
      url: isUrl(place) ? url : undefined,
    };
  } finally {
    await browser?.close();
    close();
  }
}
