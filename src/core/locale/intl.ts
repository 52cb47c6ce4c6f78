import { memoize } from '../support/memoize.js';

interface Formats {
  NumberFormat: Intl.NumberFormat;
  DateTimeFormat: Intl.DateTimeFormat;
  ListFormat: Intl.ListFormat;
  RelativeTimeFormat: Intl.RelativeTimeFormat;
  PluralRules: Intl.PluralRules;
}

/** Gives a cached `Intl` object. `key` is its options, unless `optionsOf` makes them on a miss. */
export type IntlCache = <Kind extends keyof Formats>(
  kind: Kind,
  key?: object,
  optionsOf?: () => object,
) => Formats[Kind];

/** Plurals, lists and relative times are words of the sentence, so they keep to its language, not to `formatLocale`. */
export const formatsFigures = (kind: keyof Formats): boolean =>
  kind === 'NumberFormat' || kind === 'DateTimeFormat';

const NO_OPTIONS = {};

/** Options as they were when they were last given, and the object that was made for them. */
interface Known {
  readonly options: Readonly<Record<string, unknown>>;
  readonly format: unknown;
}

function isUnchanged({ options }: Known, given: Record<string, unknown>): boolean {
  for (const name in given) if (given[name] !== options[name]) return false;
  for (const name in options) if (!(name in given)) return false;
  return true;
}

const cacheFor = /* @__PURE__ */ memoize((settings): IntlCache => {
  const [locale, formatLocale, zone] = settings.split('|') as [string, string, string];
  const timeZone = zone || undefined;
  const seen: Partial<Record<keyof Formats, WeakMap<object, Known>>> = {};
  return (kind, key = NO_OPTIONS, optionsOf) => {
    const byKey = (seen[kind] ??= new WeakMap());
    let known = byKey.get(key);
    // A caller may have changed their options since.
    if (!known || !isUnchanged(known, key as Known['options'])) {
      const options = { timeZone, ...(optionsOf?.() ?? key) };
      const format = construct(JSON.stringify([kind, formatsFigures(kind) ? formatLocale : locale, options]));
      byKey.set(key, (known = { options: { ...key }, format }));
    }
    return known.format as never;
  };
}, 20_000);

/** The `Intl` objects for a text's locale. Options are known by identity first, so that a message seen before builds no key. */
export const intlFor = (locale: string, formatLocale: string = locale, timeZone = ''): IntlCache =>
  cacheFor(`${locale}|${formatLocale}|${timeZone}`);

const construct = /* @__PURE__ */ memoize((key) => {
  const [kind, locale, options] = JSON.parse(key) as [keyof Formats, string, object];
  // Without 'en', a locale that Intl lacks would follow the machine, and server and browser would differ.
  return new Intl[kind as 'NumberFormat']([locale, 'en'], options);
});

/** `select` costs as much as all the rest of a plural, so the categories of whole numbers below 2¹² are kept. */
export function categoryOf(rules: Intl.PluralRules & { known?: string[] }, number: number): string {
  return (number & 0xfff) === number
    ? ((rules.known ??= [])[number] ??= rules.select(number))
    : rules.select(number);
}
