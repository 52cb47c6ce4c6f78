import type { EntriesById } from '../../model/file-entry.js';
import { hasOrdinalForms } from '../../formats/i18next/choice.js';
import { contextSplitsOf, hasSuffixes, type Stem, stemsOf } from '../../formats/i18next/keys.js';
import { showsCount } from '../../formats/i18next/markers.js';
import { categoryIn, hasPluralRules } from '../../locales/cldr-plurals.js';
import { PLURAL_CATEGORIES, type RawMessage } from '../../model/raw-message.js';
import { ownTextsOf } from '../../model/source-text.js';
import { isLikelyCount, pluralSamples } from '../plural-samples.js';
import type { KeysToCheck, Misreading } from './library.js';
import { quoteExcerpt } from './reading.js';

// When a plural lacks a form, the kit takes the nearest one. i18next takes the key without a suffix, or else falls back
// to another language.

type Stems = ReadonlyMap<string, Stem>;

function stemsIn(entries: EntriesById | undefined, skipsEmpty: boolean): Stems {
  const typed = [...(entries?.values() ?? [])].flatMap((entry) =>
    ownTextsOf(entry).map((raw) => ({ id: entry.id, offset: 0, raw })),
  );
  return stemsOf(typed, !skipsEmpty);
}

const textOf = (form: RawMessage | undefined): string => (form && 'text' in form ? form.text : '');

const hasCount = ({ forms }: Stem): boolean => [...forms.values()].some((form) => showsCount(textOf(form)));

/** A suffix alone proves nothing: `step_one` and `reason_other` are plain keys. */
const isPlural = (stem: Stem): boolean =>
  hasCount(stem) || (stem.forms.has('one') && stem.forms.has('other')) || stem.forms.has('ordinal_other');

/** The stems that i18next tries for a key: the key's own, and those without its context. */
function chainOf(key: string, catalogs: readonly Stems[]): Stem[] {
  const keys = [key, ...contextSplitsOf(key).map(([stem]) => stem)];
  return catalogs.flatMap((stems) => keys.flatMap((each) => stems.get(each) ?? []));
}

function findForm(
  chain: readonly Stem[],
  locale: string,
  count: number,
  isOrdinal: boolean,
): RawMessage | undefined {
  const category = categoryIn(locale, count, isOrdinal);
  const first = isOrdinal ? [`ordinal_${category}`] : count === 0 ? ['zero'] : [];
  return chain.flatMap(({ forms }) =>
    [...first, category, ''].flatMap((suffix) => forms.get(suffix) ?? []),
  )[0];
}

/** The plural types that the app uses a key with: cardinal (`false`), ordinal (`true`), or both. */
function kindsOf(stem: Stem, locale: string): boolean[] {
  if (!hasOrdinalForms(stem, locale)) return [false];
  return stem.forms.has('ordinal_other') && stem.forms.has('other') ? [false, true] : [true];
}

function explainLacking(
  key: string,
  chain: readonly Stem[],
  sourceChain: readonly Stem[],
  keys: KeysToCheck,
): string | undefined {
  const { locale, sourceLocale } = keys;
  const model = sourceChain[0] ?? chain[0]!;
  const lacking = kindsOf(model, sourceChain.length ? sourceLocale : locale).flatMap((isOrdinal) =>
    [...pluralSamples(locale, isOrdinal)].flatMap(([category, numbers]) => {
      // 0 may be served by a `_zero` key, so the category's next number is tried too.
      const count = numbers
        .slice(0, 2)
        .findLast((each) => isLikelyCount(each) && !findForm(chain, locale, each, isOrdinal));
      return count === undefined
        ? []
        : { count, isOrdinal, suffix: `_${isOrdinal ? 'ordinal_' : ''}${category}` };
    }),
  );
  if (!lacking.length) return undefined;
  const { count, isOrdinal } = lacking[0]!;
  const fallback = findForm(sourceChain, sourceLocale, count, isOrdinal);
  const shown = fallback ? `the source's ${quoteExcerpt(textOf(fallback))}` : `the key, ${quoteExcerpt(key)}`;
  const suffixes = lacking.map(({ suffix }) => suffix).join(' and ');
  return `i18next finds no form for ${count}, so the reader gets ${shown}. Add the key with ${suffixes}.`;
}

/** Reports the plurals in which i18next finds no form for some count. */
export function* findUnreachedForms(keys: KeysToCheck): Generator<Misreading> {
  const { locale, entries, parents, source, skipsEmpty } = keys;
  const stems = stemsIn(entries, skipsEmpty);
  const catalogs = [stems, ...parents.map((parent) => stemsIn(parent, skipsEmpty))];
  const sourceStems = stemsIn(source, skipsEmpty);
  const hasNewerSuffixes = [...stems.values()].some(({ forms }) => forms.has('other'));

  for (const [key, stem] of stems) {
    const sourceChain = chainOf(key, [sourceStems]);
    // A key that the source no longer has is unused.
    if (!hasSuffixes(stem) || (source && !sourceChain.length)) continue;
    const hasCategories = [...stem.forms.keys()].some((suffix) =>
      PLURAL_CATEGORIES.includes(suffix.replace('ordinal_', '')),
    );
    if (hasCategories) {
      if (!hasPluralRules(locale) || ![stem, ...sourceChain.slice(0, 1)].some(isPlural)) continue;
      const message = explainLacking(key, chainOf(key, catalogs), sourceChain, keys);
      const entry = entries.get(key) ?? entries.get([...stem.entries.values()][0]!.id)!;
      if (message) yield { entry, message, replaces: ['missing-plural-form'] };
    } else if (stem.forms.has('plural') && (hasCount(stem) || (stem.forms.has('') && !hasNewerSuffixes))) {
      const shown = quoteExcerpt(textOf(stem.forms.get('')) || key);
      const message = `Since its version 21 i18next reads no _plural, so the reader gets ${shown} for every number. Rename the keys to _one and _other.`;
      yield { entry: entries.get(`${key}_plural`)!, message, replaces: [] };
    }
  }
}
