import { categoryOf, intlFor } from '../../core/locale/intl.js';
import { memoize } from '../../core/support/memoize.js';
import { type FormRule, PLURAL_CATEGORIES } from '../model/raw-message.js';

const ORDINAL = { type: 'ordinal' };

const rulesOf = (locale: string, isOrdinal: boolean): Intl.PluralRules =>
  intlFor(locale)('PluralRules', isOrdinal ? ORDINAL : undefined);

/** Whether `Intl` has a language's plural rules. Where it does not, it uses English's. */
export const hasPluralRules: (locale: string) => boolean = /* @__PURE__ */ memoize(
  (locale) => Intl.PluralRules.supportedLocalesOf(locale).length > 0,
);

export const categoryIn = (locale: string, count: number, isOrdinal = false): string =>
  categoryOf(rulesOf(locale, isOrdinal), count);

/** Caches what depends only on a locale's cardinal or ordinal rules. */
export function perPluralRules<T>(
  compute: (locale: string, isOrdinal: boolean) => T,
): (locale: string, isOrdinal?: boolean) => T {
  const cardinal = memoize((locale) => compute(locale, false));
  const ordinal = memoize((locale) => compute(locale, true));
  return (locale, isOrdinal) => (isOrdinal ? ordinal : cardinal)(locale);
}

/** A language's categories, from `zero` to `other`. */
export const categoriesOf = /* @__PURE__ */ perPluralRules((locale, isOrdinal): readonly string[] => {
  const categories: readonly string[] = rulesOf(locale, isOrdinal).resolvedOptions().pluralCategories;
  return PLURAL_CATEGORIES.filter((category) => categories.includes(category));
});

/** CLDR's rule for a language, with each form numbered by its index in `PLURAL_CATEGORIES`. */
export const cldrRule = /* @__PURE__ */ perPluralRules(
  (locale, isOrdinal): FormRule =>
    (count) =>
      PLURAL_CATEGORIES.indexOf(categoryIn(locale, count, isOrdinal)),
);
