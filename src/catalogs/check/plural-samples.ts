import { categoryIn, perPluralRules } from '../locales/cldr-plurals.js';
import { groupBy } from '../support/group-by.js';

// Every category of whole numbers occurs below 200, except the one for millions in French and related languages.
const WHOLE_NUMBERS = Array.from({ length: 200 }, (_, index) => index);

/** Numbers in each of a language's plural categories, smallest whole number first. */
export const pluralSamples = /* @__PURE__ */ perPluralRules(
  (locale, isOrdinal): ReadonlyMap<string, readonly number[]> =>
    groupBy([...WHOLE_NUMBERS, 1_000_000, 1.5], (number) => categoryIn(locale, number, isOrdinal)),
);

/** Whether an app is likely to show this count. Translators rightly skip the forms for fractions and millions. */
export const isLikelyCount = (number: number): boolean =>
  Number.isInteger(number) && number < WHOLE_NUMBERS.length;
