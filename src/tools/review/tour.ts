import { groupBy } from '../../catalogs/support/group-by.js';
import { inTabs } from './browser/in-tabs.js';
import type { Picture } from './browser/picture.js';
import type { Shown, Tab, TabOptions } from './browser/tab.js';
import { identityOf, isAboutLayout, type Sighting, sightingsIn, type View } from './findings.js';
import { progressTo } from './progress.js';

export interface Itinerary extends Omit<TabOptions, 'locale' | 'width'> {
  readonly stories: readonly string[];
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  readonly widths: readonly number[];
}

export interface Pictured extends Sighting {
  picture?: Picture | undefined;
  sourcePicture?: Picture | undefined;
}

export interface Seen {
  readonly sightings: Pictured[];
  /** The stories that show each message. */
  readonly messages: Map<string, Set<string>>;
}

/** Opens the stories of the source locale again, now that it is known which places matter. */
async function pictureSources(sightings: readonly Pictured[], itinerary: Itinerary): Promise<void> {
  const { sourceLocale: locale } = itinerary;
  const wanted = sightings.filter((sighting) => sighting.picture && sighting.locale !== locale);
  const jobs = [...groupBy(wanted, ({ width }) => width)].map(([width, some]) => ({
    ...itinerary,
    locale,
    width,
    some,
  }));
  await inTabs(jobs, async (tab, { some }) => {
    for (const [story, ofStory] of groupBy(some, (sighting) => sighting.story)) {
      if ((await tab.show(story)).failure) continue;
      for (const atPlace of groupBy(ofStory, ({ place }) => JSON.stringify(place)).values()) {
        const picture = await tab.picture(atPlace[0]!.place!);
        for (const sighting of atPlace) sighting.sourcePicture = picture;
      }
    }
  });
}

/** Opens each story in each locale and at each width, and gives what is wrong, each thing once. */
export async function tour(itinerary: Itinerary, tell: (line: string) => void): Promise<Seen> {
  const { stories, locales, sourceLocale, widths } = itinerary;
  const translations = locales.filter((locale) => locale !== sourceLocale);
  const advance = progressTo(stories.length * (translations.length + 1) * widths.length, tell);
  const sources = new Map<string, Shown>();
  const sightings = new Map<string, Pictured>();
  const messages = new Map<string, Set<string>>();

  /** A problem comes at every width, and is kept for the narrowest, whichever tab gets there first. */
  function keep(sighting: Sighting): boolean {
    const key = identityOf(sighting) + (isAboutLayout(sighting) ? '' : sighting.text);
    const isFirst = sighting.width < (sightings.get(key)?.width ?? Infinity);
    if (isFirst) sightings.set(key, sighting);
    return isFirst;
  }

  async function visit(tab: Tab, view: View): Promise<void> {
    const { story, locale, width } = view;
    const inSource = sources.get(`${width} ${story}`);
    // A story that hangs in the source locale would cost its whole time in every other.
    const shown = inSource?.isStuck ? inSource : await tab.show(story);
    if (!inSource) sources.set(`${width} ${story}`, shown);
    for (const { id } of shown.messages) messages.set(id, (messages.get(id) ?? new Set<string>()).add(story));
    const found: Pictured[] = locales.includes(locale) ? sightingsIn(view, shown, inSource ?? shown) : [];
    for (const sighting of found.filter(keep))
      sighting.picture = sighting.place && (await tab.picture(sighting.place));
    advance();
  }

  for (const round of [[sourceLocale], translations]) {
    const jobs = widths.flatMap((width) => round.map((locale) => ({ ...itinerary, locale, width })));
    await inTabs(jobs, async (tab, { locale, width }) => {
      for (const story of stories) await visit(tab, { story, locale, width });
    });
  }
  await pictureSources([...sightings.values()], itinerary);
  return { sightings: [...sightings.values()], messages };
}
