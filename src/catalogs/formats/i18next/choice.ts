import { type RawMessage, generalForm, PLURAL_CATEGORIES } from '../../model/raw-message.js';
import { categoriesOf, categoryIn } from '../../locales/cldr-plurals.js';
import { hasSuffixes, type Stem } from './keys.js';

// i18next tries a key's suffixes one after another at run time. This file turns that search into plurals and selects.

/** The stems that i18next tries, in its order: with the context, then without. */
type Chain = readonly Stem[];

/** What is known about one key in one file. */
export interface Usage {
  readonly locale: string;
  readonly isOrdinal: boolean;
  /** The source locale's stem for the key. `undefined` in the source locale itself. */
  readonly source: Stem | undefined;
}

const first = (candidates: readonly (RawMessage | undefined)[]): RawMessage | undefined =>
  candidates.find(Boolean);

/** The `_plural` suffix of i18next's JSON v3 serves every category but `one`. */
const cardinalIn = (stem: Stem, category: string): RawMessage | undefined =>
  first([
    stem.forms.get(category),
    category === 'one' ? undefined : stem.forms.get('plural'),
    stem.forms.get(''),
  ]);

const ordinalIn = (stem: Stem, category: string): RawMessage | undefined =>
  first([stem.forms.get(`ordinal_${category}`), cardinalIn(stem, category)]);

function formsBy(
  keys: readonly string[],
  formOf: (key: string) => RawMessage | undefined,
): Record<string, RawMessage> {
  const forms: Record<string, RawMessage> = {};
  for (const key of keys) {
    const form = formOf(key);
    if (form) forms[key] = form;
  }
  return forms;
}

function toPlural(chain: Chain, locale: string, isOrdinal: boolean): RawMessage | undefined {
  const formOf = (category: string): RawMessage | undefined =>
    first(chain.map((stem) => (isOrdinal ? ordinalIn : cardinalIn)(stem, category)));
  const nearest = generalForm(formsBy(PLURAL_CATEGORIES, formOf));
  if (!nearest) return undefined;
  const forms = { other: nearest, ...formsBy(categoriesOf(locale, isOrdinal), formOf) };

  const categoryOfZero = categoryIn(locale, 0);
  const zero = first(chain.flatMap((stem) => [stem.forms.get('zero'), cardinalIn(stem, categoryOfZero)]));
  const bare = first(chain.map((stem) => stem.forms.get('')));
  const special = {
    ...(!isOrdinal && zero && zero !== formOf(categoryOfZero) && { '=0': zero }),
    ...(bare && { '': bare }),
  };
  if (Object.values({ ...forms, ...special }).every((form) => form === bare)) return bare;
  return { forms: { ...forms, ...special }, name: 'count', ...(isOrdinal && { ordinal: true }) };
}

function byCount(chain: Chain, { locale, isOrdinal }: Usage): RawMessage | undefined {
  const bare = chain[0]!.forms.get('');
  if (bare && !hasSuffixes(chain[0]!)) return bare;
  const cardinal = toPlural(chain, locale, false);
  const ordinal = isOrdinal ? toPlural(chain, locale, true) : undefined;
  if (!ordinal || ordinal === cardinal) return cardinal;
  return { select: 'ordinal', cases: { true: ordinal, other: cardinal ?? ordinal } };
}

/** Whether a stem has forms that only an ordinal can select. Before i18next had `_ordinal`, those had plain suffixes. */
export function hasOrdinalForms({ entries }: Stem, locale: string): boolean {
  const isOnlyOrdinal = (category: string): boolean =>
    category !== 'zero' &&
    categoriesOf(locale, true).includes(category) &&
    !categoriesOf(locale).includes(category);
  return [...entries.keys()].some(
    (suffix) => suffix.startsWith('ordinal_') || (suffix && isOnlyOrdinal(suffix)),
  );
}

/** Whether the source locale has a text that this stem lacks: one without a context, or for another context. */
function offersMore(source: Stem | undefined, { contexts }: Stem): boolean {
  if (!source) return false;
  return (
    source.forms.size > 0 || [...source.contexts.keys()].some((context) => !contexts.get(context)?.forms.size)
  );
}

/** The message that selects among a stem's keys as i18next does, or `undefined` if there is no text without a context. */
export function toChoice(stem: Stem, usage: Usage): RawMessage | undefined {
  const plain = byCount([stem], usage);
  const contexts = [...stem.contexts].flatMap(([context, variant]) => {
    const raw = byCount([variant, stem], usage);
    return raw && raw !== plain ? [[context, raw] as const] : [];
  });
  // With no text for the bare key, only a gender's text is close enough to replace it.
  const gender = contexts.find(([context]) => /^(fe)?male$/.test(context))?.[1];
  const other = plain ?? (offersMore(usage.source, stem) ? undefined : gender);
  if (!other || !contexts.length) return other;
  const cases = contexts.map(([context, guarded]) => [context, { guarded, fallback: other }] as const);
  return { select: 'context', cases: { ...Object.fromEntries(cases), other } };
}
