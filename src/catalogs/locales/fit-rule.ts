import { categoryIn } from './cldr-plurals.js';
import { type FormRule, PLURAL_CATEGORIES } from '../model/raw-message.js';

// Compiled catalogs hold no code, and a browser has only CLDR's plural rules. So any other rule, such as gettext's
// `Plural-Forms`, is sampled here and expressed as CLDR categories and exact cases, or else as a table.

/** The cases with which a plural in some locale selects the same forms as a rule. */
export interface RuleFit {
  /** The number of the form for each case key. */
  readonly cases: ReadonlyMap<string, number>;
  /** The plural's `table`, where categories and a few exact cases are not enough. */
  readonly table?: string;
  /** A count that still gets the wrong form. */
  readonly miss?: number;
}

const PERIOD = 100;
const LONGEST_TABLE = 1100;
const MAX_EXACT_CASES = 5;

const countTo = (length: number, start = 0): number[] => Array.from({ length }, (_, index) => start + index);

const SAMPLES = [
  ...countTo(LONGEST_TABLE + PERIOD),
  ...[2e3, 1e4, 1e5, 1e6, 2e6, 1e9].flatMap((round) => countTo(PERIOD, round)),
];

/** The most frequent form. Of a tie, the later one. */
function commonest(forms: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const form of forms) counts.set(form, (counts.get(form) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] >= best[1] ? next : best))[0];
}

/** The shortest table whose last hundred forms, repeated, give the rule's forms for all higher counts. */
function tabulate(rule: FormRule): Pick<RuleFit, 'table' | 'miss'> {
  const missOf = (length: number): number | undefined =>
    SAMPLES.find((count) => count >= length && rule(count) !== rule(length - PERIOD + (count % PERIOD)));
  const lengths = countTo(LONGEST_TABLE / PERIOD, 1).map((periods) => periods * PERIOD);
  const length = lengths.find((candidate) => missOf(candidate) === undefined) ?? 2 * PERIOD;
  return { table: countTo(length).map(rule).join(''), miss: missOf(length) };
}

function fit(rule: FormRule, locale: string, isOrdinal: boolean): RuleFit {
  const samples = SAMPLES.map((count) => ({
    count,
    form: rule(count),
    category: categoryIn(locale, count, isOrdinal),
  }));
  const cases = new Map<string, number>();
  for (const category of PLURAL_CATEGORIES) {
    const forms = samples.filter((sample) => sample.category === category).map(({ form }) => form);
    if (forms.length) cases.set(category, commonest(forms));
  }
  // Brazil and Portugal put 0 in different categories, and a catalog of one may serve the other's readers.
  if (/^pt\b/.test(locale)) cases.set('=0', rule(0));
  const exceptions = samples.filter(({ form, category }) => form !== cases.get(category));
  if (exceptions.length <= MAX_EXACT_CASES && exceptions.every(({ count }) => count < LONGEST_TABLE)) {
    for (const { count, form } of exceptions) cases.set(`=${count}`, form);
    return { cases };
  }
  for (const { form } of samples) cases.set(`${form}`, form);
  return { cases, ...tabulate(rule) };
}

const fits = new WeakMap<FormRule, Map<string, RuleFit>>();

/** Fits a rule to a locale, and caches the result. The rule's forms must be numbered from 0 to 9. */
export function fitRule(rule: FormRule, locale: string, isOrdinal = false): RuleFit {
  const known = fits.get(rule) ?? new Map<string, RuleFit>();
  const key = `${locale} ${isOrdinal}`;
  const found = known.get(key) ?? fit(rule, locale, isOrdinal);
  fits.set(rule, known.set(key, found));
  return found;
}
