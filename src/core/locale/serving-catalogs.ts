import { type OneOrMany, toList } from '../support/objects.js';
import { type LocaleInfo, localeInfoOf, localeInfosOf } from './locale-info.js';

/** The canonical tag of a catalog to look in, and the wanted locale that the catalog would serve. */
export interface LookUpStep {
  readonly tag: string;
  readonly locale: LocaleInfo;
}

/** Of two regions that are equally close, CLDR prefers these, beside a language's likely one. */
const LEADING_REGIONS = /^(en-GB|es-419|es-MX|pt-PT)$/;
const PSEUDO_REGIONS = /^X[ABC]$/;

export const readsAlike = (a: LocaleInfo, b: LocaleInfo): boolean =>
  a.language === b.language && a.script === b.script;

/** Scores how well an offered region suits the wanted one. Each term outweighs all that follow it. */
function closeness(wanted: LocaleInfo, offered: LocaleInfo): number {
  const { language, region, parentRegions, tag } = offered;
  const terms = [
    region === wanted.region,
    parentRegions.at(-1) === wanted.parentRegions.at(-1),
    region === localeInfoOf(language)?.region,
    LEADING_REGIONS.test(`${language}-${region}`),
    !/-\w{5}/.test(tag),
  ];
  return terms.reduce((sum, holds) => 2 * sum + Number(holds), 0);
}

/** The tag of the closest catalog in the wanted language and script. Empty if `listed` has such a catalog already. */
function standIn(wanted: LocaleInfo, offered: readonly LocaleInfo[], listed: readonly string[]): string[] {
  const alike = offered.filter((locale) => readsAlike(locale, wanted));
  if (alike.some(({ tag }) => listed.includes(tag))) return [];
  return alike
    .filter(({ region }) => !PSEUDO_REGIONS.test(`${region}`))
    .sort((a, b) => closeness(wanted, b) - closeness(wanted, a))
    .slice(0, 1)
    .map(({ tag }) => tag);
}

/**
 * The catalog tags to try, best first, for a locale and then its fallbacks. Some may have no catalog. `sets` has the
 * catalog names of each provider. Each provider gets its own stand-ins, since nested providers may name their catalogs
 * differently.
 */
export function lookUpOrder(
  wanted: readonly LocaleInfo[],
  sets: readonly (readonly string[])[],
): LookUpStep[] {
  const offers = sets.map(localeInfosOf);
  const order = new Map<string, LookUpStep>();
  wanted.forEach((locale, index) => {
    const listed = wanted.slice(index).flatMap(({ lineage }) => lineage);
    const lineage = localeInfosOf(locale.lineage);
    // A parent in another script, as zh is to zh-HK, comes after the stand-in.
    const near = lineage.filter((parent) => readsAlike(parent, locale));
    const aliases = lineage.filter(({ language }) => language !== locale.language);
    const standInsFor = (target: LocaleInfo): string[] =>
      offers.flatMap((offered) => standIn(target, offered, listed));
    const tags = [
      ...near.map(({ tag }) => tag),
      ...standInsFor(locale),
      ...locale.lineage,
      ...aliases.flatMap(standInsFor),
    ];
    for (const tag of tags) if (!order.has(tag)) order.set(tag, { tag, locale });
  });
  return [...order.values()];
}

/** The names in `available` that serve a locale and then its fallbacks, best first and spelled as given. */
export function servingCatalogs<Name extends string>(
  locale: string,
  fallbackLocale: OneOrMany<string> | undefined,
  available: readonly Name[],
): Name[] {
  const wanted = localeInfosOf([locale, ...toList(fallbackLocale ?? 'en')]);
  return lookUpOrder(wanted, [available]).flatMap(({ tag }) =>
    available.filter((name) => localeInfoOf(name)?.tag === tag),
  );
}
