import { localeInfoOf } from '../../core/locale/locale-info.js';
import { readsAlike, servingCatalogs } from '../../core/locale/serving-catalogs.js';

/** The locale whose catalog holds the source texts: for `en`, that may be `en-US`. Empty when there is none. */
export const sourceAmong = (locales: readonly string[], sourceLocale = 'en'): string =>
  servingCatalogs(sourceLocale, [], locales)[0] ?? '';

/** Whether a locale is the source locale by another name, as `en-US` is `en`. `en-GB` is a translation. */
export function isSourceLocale(locale: string, sourceLocale = 'en'): boolean {
  const [a, b] = [localeInfoOf(locale), localeInfoOf(sourceLocale)];
  return a !== null && b !== null && readsAlike(a, b) && a.region === b.region;
}
