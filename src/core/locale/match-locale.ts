import { type OneOrMany, toList } from '../support/objects.js';
import { type LocaleInfo, localeInfosOf } from './locale-info.js';
import { readsAlike, servingCatalogs } from './serving-catalogs.js';

// An `Accept-Language` header is untrusted input, and no reader has more languages than this.
const MAX_WANTED = 100;

/** Most wanted first. `q=0` means "not this one". */
function readPreferences(wanted: readonly string[]): LocaleInfo[] {
  const ranked = wanted
    .join()
    .split(',', MAX_WANTED)
    .map((range) => ({
      spelling: range.split(';')[0]!.trim(),
      quality: Number(/;\s*q\s*=\s*([\d.]+)/i.exec(range)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality);
  return localeInfosOf(ranked.map(({ spelling }) => spelling));
}

/**
 * The best of `available` for a reader, spelled as it is there.
 * `wanted` is a locale, a list such as `navigator.languages`, or an `Accept-Language` header.
 * With no match it gives `fallback`, else English if it is there, else the first.
 */
export function matchLocale<Locale extends string>(
  wanted: OneOrMany<string> | null | undefined,
  available: readonly Locale[],
  fallback?: Locale,
): Locale {
  const preferences = readPreferences(toList(wanted ?? []));
  for (const locale of preferences) {
    // A region that the reader has also listed is preferred to the one that would stand in.
    const named = preferences.filter((other) => readsAlike(other, locale)).map(({ tag }) => tag);
    const [best] = servingCatalogs(locale.tag, [...new Set(named)], available);
    if (best) return best;
  }
  return fallback ?? servingCatalogs('en', [], available)[0] ?? available[0] ?? ('en' as Locale);
}
