import type { Toolbar } from './browser/in-page.js';
import { launchBrowser } from './browser/launch.js';
import { Tab, type TabOptions } from './browser/tab.js';
import { chooseLocales, chooseStories, type Shard, shardOf } from './screens/choose.js';
import { identityOf } from './findings.js';
import type { Finding, ReviewFile } from './review-file.js';
import { openStorybook, type Story } from './screens/storybook.js';
import { type Pictured, tour } from './tour.js';

export interface ReviewOptions {
  /** Which to open. An empty list means all. */
  readonly stories: readonly string[];
  readonly locales: readonly string[];
  readonly shard: Shard;
  readonly widths: readonly number[];
  /** How long a story may take, in seconds. */
  readonly timeout: number;
  readonly baseline: readonly Finding[];
  /** Hears how far the review has come. */
  readonly tell: (line: string) => void;
}

export interface Review extends Omit<ReviewFile, 'version'> {
  readonly findings: readonly (Finding & Pictured)[];
  readonly stories: readonly Story[];
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  readonly widths: readonly number[];
  /** Where the Storybook is, unless it is a folder. */
  readonly url: string | undefined;
}

/** A Storybook may give the decorator to some of its stories only, but not to so few. */
const STORIES_TRIED = 25;

async function findToolbar(stories: readonly Story[], options: TabOptions): Promise<Toolbar> {
  const tab = new Tab(options);
  const failures: string[] = [];
  const tried = stories.slice(0, STORIES_TRIED);
  for (const { id } of tried) {
    const { failure } = await tab.show(id);
    const toolbar = await tab.toolbar();
    if (failure) failures.push(`${id}: ${failure}`);
    if (!toolbar) continue;
    tab.close();
    if (toolbar.locales.length) return toolbar;
    throw new Error(
      'The toolbar has no locales. Give withRichText your catalogs or locales, and put its globalTypes in .storybook/preview.',
    );
  }
  throw new Error(
    failures.length === tried.length
      ? `No story could be shown. ${failures[0]}`
      : 'The stories do not use withRichText. Add it, from richtext-intl/storybook, to the decorators in .storybook/preview, and build Storybook again.',
  );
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

/** Reviews the Storybook in a folder or at a URL. Rejects, with a message fit to print, if it cannot. */
export async function reviewStorybook(place: string, options: ReviewOptions): Promise<Review> {
  const { widths, timeout, baseline, tell } = options;
  const storybook = await openStorybook(place);
  let browser;
  try {
    const { url, isHosted } = storybook;
    const chosen = chooseStories(storybook.stories, options.stories);
    const stories = shardOf(chosen, options.shard);
    browser = await launchBrowser();
    const tabs = { browser, url, timeout };
    const { sourceLocale, ...toolbar } = await findToolbar([...new Set([...chosen, ...storybook.stories])], {
      ...tabs,
      width: widths[0]!,
    });
    const locales = chooseLocales(toolbar.locales, options.locales);

    tell(`Opening the stories in ${locales.join(', ')}, at ${widths.join(' and ')} px`);
    const itinerary = { ...tabs, stories: stories.map(({ id }) => id), locales, sourceLocale, widths };
    const { sightings, messages } = await tour(itinerary, tell);
    const known = new Set(baseline.map(identityOf));
    const ids = [...messages.keys()].sort(compareText);
    return {
      findings: sightings
        .map((each) => ({ ...each, isNew: !known.has(identityOf(each)) }))
        .sort(compareFindings),
      messages: Object.fromEntries(ids.map((id) => [id, [...messages.get(id)!].sort(compareText)])),
      stories,
      locales,
      sourceLocale,
      widths,
      url: isHosted ? url : undefined,
    };
  } finally {
    await browser?.close();
    storybook.close();
  }
}
