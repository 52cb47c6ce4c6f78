// Which locales a review opens, and whether the app has shown them.

import { groupBy } from '../../catalogs/support/group-by.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import { localeTagOf } from '../../core/locale/locale-info.js';
import { pseudoLocaleOf } from '../storybook/decorator/toolbars.js';
import type { Tab } from './browser/tab.js';
import type { App, Screen } from './screens/app.js';
import { chooseLocales } from './screens/choose.js';
import type { Toured } from './tour.js';

export interface Locales {
  /** The locales to review, spelled as the app expects them. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
}

/** The catalogs' locales, as a Storybook's toolbar spells them, and the toolbar's pseudo-locale. */
export function localesOfCatalogs(
  tags: readonly string[],
  source: string | undefined,
  toolbar: readonly string[],
  asked: readonly string[],
): Locales {
  const sourceTag = sourceAmong(tags, source);
  if (!sourceTag)
    throw new Error(
      `The catalogs have no source locale ${source ?? 'en'}. Name it with --source-locale: they have ${tags.join(', ')}.`,
    );
  const unmatched = toolbar.filter((value) => !tags.includes(localeTagOf(value)));
  // A toolbar may have de-DE for the catalog de.
  const spell = (tag: string): string =>
    toolbar.find((value) => localeTagOf(value) === tag) ??
    unmatched.find((value) => sourceAmong(tags, value) === tag && !isPseudo(value)) ??
    tag;
  const isPseudo = (value: string): boolean => value === pseudoLocaleOf(sourceTag);
  const offered = [...tags.map(spell), ...unmatched.filter(isPseudo)];
  const wanted = asked.map((locale) =>
    tags.includes(localeTagOf(locale)) ? spell(localeTagOf(locale)) : locale,
  );
  return { locales: chooseLocales(offered, wanted, '--catalogs'), sourceLocale: spell(sourceTag) };
}

/** A Storybook may give the decorator to some of its stories only, but not to so few. */
const STORIES_TRIED = 25;

/** The locales of `withRichText`, which are known once a story has rendered under it. */
export async function localesOfDecorator(
  tab: Tab,
  stories: readonly Screen[],
  asked: readonly string[],
): Promise<Locales> {
  const failures: string[] = [];
  const tried = stories.slice(0, STORIES_TRIED);
  for (const story of tried) {
    const shown = await tab.show(story);
    if ('failure' in shown) failures.push(`${story.id}: ${shown.failure}`);
    else if (shown.snapshot.watched) {
      const { locales, sourceLocale } = shown.snapshot.watched;
      if (locales.length) return { locales: chooseLocales(locales, asked, 'The toolbar'), sourceLocale };
      throw new Error(
        'The toolbar has no locales. Give withRichText your catalogs or locales, and put its globalTypes in .storybook/preview.',
      );
    }
  }
  throw new Error(
    failures.length === tried.length
      ? `No story could be shown. ${failures[0]}`
      : 'The stories do not use withRichText. Add it, from richtext-intl/storybook, to the decorators in .storybook/preview, and build Storybook again. Or give --catalogs, if the stories follow a locale global of their own.',
  );
}

const MENDS: Record<App['kind'], string> = {
  page: 'Put {locale} in the paths of --pages, or store the language in the setup function of a --pages module.',
  story:
    'The stories must follow a global named locale, which .storybook/preview declares. Only the pages of an app can use setup or {locale}.',
};

/** Throws if the app has ignored a locale. `<html lang>` cannot tell, since most apps never change it. */
export function assertTranslated({ verdicts }: Toured, { kind }: App, sourceLocale: string): void {
  if (verdicts.every(({ ids }) => !ids.length) && verdicts.some(({ tally }) => tally?.lacksSource))
    throw new Error(
      `The app shows none of its texts in ${sourceLocale}, so there is nothing to compare with. ${MENDS[kind]}`,
    );
  const ignored = [...groupBy(verdicts, ({ locale }) => locale)]
    .filter(([, some]) => some.some(({ tally }) => tally?.expected.length))
    .filter(([, some]) => !some.some(({ tally }) => tally?.translated.length))
    .map(([locale]) => locale);
  if (!ignored.length) return;
  const subject = `The app shows none of its translations in ${ignored.sort().join(', ')}`;
  throw new Error(`${subject}, so the review has not seen them. ${MENDS[kind]}`);
}
