import { servingCatalogs } from '../../core/locale/serving-catalogs.js';
import { memoize } from '../../core/support/memoize.js';
import { isArray } from '../../core/support/objects.js';
import { type Variant, variantsByStem } from '../formats/i18next/variants.js';
import type { FileEntry } from '../model/file-entry.js';
import {
  type Binding,
  isBlank,
  type RawMessage,
  type RawSelect,
  type Reference,
} from '../model/raw-message.js';
import { groupBy } from '../support/group-by.js';
import type { LoadOptions } from '../types.js';

/** What a reference leads to. */
export interface ReferenceTarget {
  readonly entry: FileEntry | undefined;
  /** The `key_context` entries that a `context` would select instead, one for each context. */
  readonly variants: readonly Variant[];
}

/** Finds what an entry refers to, for a reader of `locale`. */
export type FindReference = (reference: Reference, from: FileEntry, locale: string) => ReferenceTarget;

/**
 * The best of one locale's entries with the key: of the right kind, then in the same module, then by priority, then the
 * last.
 */
function nearest(candidates: FileEntry[], reference: Reference, from: FileEntry): FileEntry | undefined {
  const rank = ({ raw, module, priority }: FileEntry): number => {
    const isOfKind = !(reference.isResource && 'forms' in raw);
    return 100 * Number(isOfKind) + 10 * Number(module === from.module) + priority;
  };
  return candidates.toSorted((a, b) => rank(a) - rank(b)).at(-1);
}

/** Keeps only the last of a file's duplicates, since every look-up would otherwise scan them all. */
function indexByKey(entries: readonly FileEntry[]): Map<string, FileEntry[]> {
  const index = groupBy(entries, ({ key }) => key);
  for (const [key, rivals] of index) {
    if (rivals.length < 2) continue;
    const byPlace = new Map(rivals.map((entry) => [`${'forms' in entry.raw} ${entry.file}`, entry]));
    index.set(key, [...byPlace.values()]);
  }
  return index;
}

/**
 * Looks a reference up as the provider would: in the locale, in its parents and closest match, then in the source
 * locale.
 */
export function referenceFinder(
  entries: readonly FileEntry[],
  { sourceLocale = 'en', keepEmpty }: LoadOptions,
): FindReference {
  const hasText = ({ raw }: FileEntry): boolean => !isBlank(raw, keepEmpty);
  const byLocale = groupBy(entries, ({ locale }) => locale);
  const locales = [...byLocale.keys()];
  const chainOf = memoize((locale) => servingCatalogs(locale, sourceLocale, locales));
  // Most catalogs have no references, so a locale is indexed when one first leads there.
  const indexOf = memoize((locale) => indexByKey(byLocale.get(locale)!));
  const variantsOf = memoize((locale) => variantsByStem(byLocale.get(locale)!.filter(hasText), 'key'));

  function entryFor(reference: Reference, from: FileEntry, chain: readonly string[]): FileEntry | undefined {
    const search = (namespace?: string): FileEntry | undefined => {
      const found = chain.flatMap((tag) => {
        const candidates = indexOf(tag).get(reference.key) ?? [];
        const inFile = candidates.filter((entry) => namespace === undefined || entry.namespace === namespace);
        return nearest(inFile, reference, from) ?? [];
      });
      return found.find(hasText) ?? found[0];
    };
    if (reference.isResource || reference.namespace !== undefined) return search(reference.namespace);
    return search(from.namespace) ?? search();
  }

  /**
   * An entry already selects among its own locale's contexts, except those spelled like plural forms, so they are
   * skipped.
   */
  function variantsFor(
    { key, namespace }: Reference,
    entry: FileEntry | undefined,
    chain: readonly string[],
  ): Variant[] {
    const file = namespace ?? entry?.namespace;
    const last = entry && hasText(entry) ? chain.indexOf(entry.locale) : chain.length;
    const variants = chain
      .slice(0, last + 1)
      .flatMap((tag) => variantsOf(tag).get(key) ?? [])
      .filter(({ entry: each }) => file === undefined || each.namespace === file)
      .filter(({ entry: each, isForm }) => isForm || each.locale !== chain[last]);
    return Array.from(groupBy(variants, ({ context }) => context).values(), ([first]) => first!);
  }

  return (reference, from, locale) => {
    const chain = chainOf(reference.fromSource ? sourceLocale : locale);
    const entry = entryFor(reference, from, chain);
    return { entry, variants: reference.otherwise ? variantsFor(reference, entry, chain) : [] };
  };
}

/** The select on `context` between a referenced key and its `key_context` variants, or `undefined` if it has none. */
export function chooseVariant(
  { otherwise, ...bare }: Reference,
  { entry, variants }: ReferenceTarget,
  context: Binding | undefined,
): RawSelect | undefined {
  const isKnown = context !== undefined && !isArray(context);
  // Plural forms count as contexts only when named. A case for each would double every nested plural.
  const open = variants.filter((variant) =>
    isKnown ? variant.context === String(context) : !variant.isForm,
  );
  if (!open.length) return undefined;
  const other: RawMessage = entry ? { reference: bare } : otherwise!;
  const cases = open.map((variant) => {
    const { key, namespace } = variant.entry;
    return [variant.context, { guarded: { reference: { key, namespace } }, fallback: other }] as const;
  });
  return { select: 'context', cases: { ...Object.fromEntries(cases), other } };
}
