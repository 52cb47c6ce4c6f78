import { categoryOf, intlFor } from '../../core/locale/intl.js';
import { memoize } from '../../core/support/memoize.js';
import { type FormRule, PLURAL_CATEGORIES } from '../model/raw-message.js';

const ORDINAL = { type: 'ordinal' };

const rulesOf = (locale: string, isOrdinal: boolean): Intl.PluralRules =>
  intlFor(locale)('PluralRules', isOrdinal ? ORDINAL : undefined);

/** Whether `Intl` knows a language's plural rules. Where it does not, English's stand in. */
export const hasPluralRules: (locale: string) => boolean = /* @__PURE__ */ memoize(
  (locale) => Intl.PluralRules.supportedLocalesOf(locale).length > 0,
);

export const categoryIn = (locale: string, count: number, isOrdinal = false): string =>
  categoryOf(rulesOf(locale, isOrdinal), count);

const categories = /* @__PURE__ */ memoize((key) => {
  const [locale = '', isOrdinal] = key.split(' ');
  const { pluralCategories } = rulesOf(locale, isOrdinal === 'true').resolvedOptions();
  return PLURAL_CATEGORIES.filter((category) => pluralCategories.includes(category as Intl.LDMLPluralRule));
});

/** A language's categories, from `zero` to `other`. */
export const categoriesOf = (locale: string, isOrdinal = false): readonly string[] =>
  categories(`${locale} ${isOrdinal}`);

const cldrRules = /* @__PURE__ */ memoize((key): FormRule => {
  const [locale = '', isOrdinal] = key.split(' ');
  return (count) => PLURAL_CATEGORIES.indexOf(categoryIn(locale, count, isOrdinal === 'true'));
});

/** A language's own rule, with each form numbered by its place in `PLURAL_CATEGORIES`. */
export const cldrRule = (locale: string, isOrdinal = false): FormRule => cldrRules(`${locale} ${isOrdinal}`);
