import { memoize, remember } from '../support/memoize.js';

interface Formats {
  NumberFormat: Intl.NumberFormat;
  DateTimeFormat: Intl.DateTimeFormat;
  ListFormat: Intl.ListFormat;
  RelativeTimeFormat: Intl.RelativeTimeFormat;
  PluralRules: Intl.PluralRules;
}

/** Gives a cached `Intl` object. `key` holds the options, unless `optionsOf` is given to compute them on a miss. */
export type IntlCache = <Kind extends keyof Formats>(
  kind: Kind,
  key?: object,
  optionsOf?: () => object,
) => Formats[Kind];

/** Plurals, lists and relative times are words of the sentence, so they follow the text's locale instead. */
const usesFormatLocale = (kind: keyof Formats): boolean =>
  kind === 'NumberFormat' || kind === 'DateTimeFormat';

const NO_OPTIONS = {};

/** A copy of an options object as it was last seen, and the `Intl` object that was made from it. */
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
    // The caller may have mutated the options object since the last call.
    if (!known || !isUnchanged(known, key as Known['options'])) {
      const options = { timeZone, ...(optionsOf?.() ?? key) };
      const format = construct(
        JSON.stringify([kind, usesFormatLocale(kind) ? formatLocale : locale, options]),
      );
      byKey.set(key, (known = { options: { ...key }, format }));
    }
    return known.format as never;
  };
}, 20_000);

/** The `Intl` objects for a text's locale. Options are looked up by identity first, which saves serializing them. */
export const intlFor = (locale: string, formatLocale: string = locale, timeZone = ''): IntlCache =>
  cacheFor(`${locale}|${formatLocale}|${timeZone}`);

const construct = /* @__PURE__ */ memoize((key) => {
  const [kind, locale, options] = JSON.parse(key) as [keyof Formats, string, object];
  // Without 'en', a locale that Intl lacks would follow the machine, and server and browser would differ.
  return new Intl[kind as 'NumberFormat']([locale, 'en'], options);
});

/** `PluralRules.select` costs as much as all the rest of a plural, so its results for integers below 2¹² are cached. */
export function categoryOf(rules: Intl.PluralRules & { known?: string[] }, number: number): string {
  return (number & 0xfff) === number
    ? ((rules.known ??= [])[number] ??= rules.select(number))
    : rules.select(number);
}

/** How CLDR's root locale names a month. Chromium lists `az` and `kk` as supported, but has only root data for them. */
const ROOT_MONTH = /^M\d+$/;

const hasData = (locale: string): boolean =>
  Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0 &&
  Intl.NumberFormat.supportedLocalesOf(locale).length > 0 &&
  !ROOT_MONTH.test(new Intl.DateTimeFormat(locale, { month: 'long', calendar: 'gregory' }).format(0));

const checkOnce = /* @__PURE__ */ memoize((locale) => {
  if (hasData(locale)) return true;
  console.warn(
    `[richtext-intl] Intl has no date or number data for "${locale}" here, so dates and numbers are not in that language, and may not hydrate. Load FormatJS's polyfills before the first render, or set \`formatLocale\`. See "Locales that a browser lacks" in docs/reference/environments.md.`,
  );
  return false;
});

/**
 * For development: warns once for each locale that formats a value and has no data in this engine. No message is at
 * fault, so this is not a `Problem`, and `strict` does not throw for it.
 */
export const withDataWarning: (
  intl: IntlCache,
  locale: string,
  formatLocale: string | undefined,
) => IntlCache = /* @__PURE__ */ remember((intl, locale, formatLocale) => (kind, key, optionsOf) => {
  if (kind !== 'PluralRules') checkOnce(usesFormatLocale(kind) ? (formatLocale ?? locale) : locale);
  return intl(kind, key, optionsOf);
});
