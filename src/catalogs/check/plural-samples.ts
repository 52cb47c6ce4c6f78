import { memoize } from '../../core/support/memoize.js';
import { categoryIn } from '../locales/cldr-plurals.js';
import { groupBy } from '../support/group-by.js';

// Every category that whole numbers reach shows below this, but for the millions of French and its kin.
const WHOLE_NUMBERS = Array.from({ length: 200 }, (_, index) => index);

const samples = /* @__PURE__ */ memoize((key) => {
  const [locale = '', type] = key.split(' ');
  return groupBy([...WHOLE_NUMBERS, 1_000_000, 1.5], (number) =>
    categoryIn(locale, number, type === 'ordinal'),
  );
});

/** Numbers in each of a language's plural categories, smallest whole number first. */
export const pluralSamples = (locale: string, isOrdinal?: boolean): ReadonlyMap<string, readonly number[]> =>
  samples(`${locale} ${isOrdinal ? 'ordinal' : 'cardinal'}`);

/** Whether an app is likely to count to this. Translators rightly skip forms for fractions and millions. */
export const isLikelyCount = (number: number): boolean =>
  Number.isInteger(number) && number < WHOLE_NUMBERS.length;
