import { memoize } from '../support/memoize.js';
import { own } from '../support/objects.js';

export interface LocaleInfo {
  /** The canonical BCP 47 tag. */
  readonly tag: string;
  /** The language alone: `pt` for `pt-BR`. */
  readonly language: string;
  /** The script, written or likely. */
  readonly script: string | undefined;
  /** The region, written or likely. */
  readonly region: string | undefined;
  /** The CLDR parent regions, nearest first: `419` for `es-MX`. */
  readonly parentRegions: readonly string[];
  readonly dir: 'ltr' | 'rtl';
  /** The tags of the locale and its parents, nearest first, each with and without its script. */
  readonly lineage: readonly string[];
}

/** CLDR's parent locales, where a parent is more than the locale with its end cut off. */
const PARENT_REGIONS: readonly [locales: RegExp, parent: string][] = [
  [/^en-(AT|BE|CH|CZ|DE|DK|ES|FI|FR|HU|IT|NL|NO|PL|PT|RO|SE|SI|SK)/, '150'],
  [/^en-(?!AE|AS|BI|CA|GU|JP|MH|MP|PH|PR|UM|US|VI)/, '001'],
  [/^es-(?!EA|ES|GQ|IC|PH)/, '419'],
  [/^pt-(AO|CH|CV|FR|GQ|GW|LU|MO|MZ|PT|ST|TL)/, 'PT'],
  [/^zh-(HK|MO)/, 'HK'],
];

const POSIX_SCRIPTS: Record<string, string> = { latin: 'Latn', cyrillic: 'Cyrl', devanagari: 'Deva' };

/** Throws for a string that is not a locale. */
function toLocale(spelling: string): Intl.Locale {
  const [name = '', modifier = ''] = spelling.split('@');
  const tag = name
    .replace(/^b\+|\..*/g, '')
    .replace(/[_+]/g, '-')
    .replace(/-r(?=([A-Z]{2}|\d{3})$)/, '-')
    .replace(/^zh-?CH([ST])$/i, 'zh-Han$1');
  // A POSIX modifier names a script (sr@latin, sr@Latn), a variant (ca@valencia) or neither (de@euro).
  const script = /^[A-Z][a-z]{3}$/.test(modifier) ? modifier : own(POSIX_SCRIPTS, modifier.toLowerCase());
  const isVariant = !script && /^[a-z]{5,8}$/.test(modifier);
  return new Intl.Locale(isVariant ? `${tag}-${modifier}` : tag, { script });
}

function describe(locale: Intl.Locale): LocaleInfo {
  const { baseName, language } = locale;
  const { script, region } = locale.maximize();
  const tag = locale.toString();
  const parentRegions = PARENT_REGIONS.filter(([locales]) => locales.test(`${language}-${region}`)).map(
    ([, parent]) => parent,
  );
  // With its likely script, zh-TW finds a catalog named zh-Hant-TW or zh-Hant.
  const spellingsOf = (place?: string): string[] =>
    place ? [`${language}-${script}-${place}`, `${language}-${place}`] : [`${language}-${script}`, language];
  const variant = /(-(\w{5,}|\d\w{3}))+$/.exec(baseName)?.[0];
  const variants = variant ? [region, undefined].flatMap(spellingsOf).map((name) => name + variant) : [];
  const regions = locale.region ? [locale.region, ...parentRegions] : [];
  // Norwegian catalogs go by either name.
  const aliases = /^n[obn]$/.test(language) ? ['no', 'nb'] : [];
  const parents = [...variants, ...[...regions, undefined].flatMap(spellingsOf), ...aliases];
  return {
    tag,
    language,
    script,
    region,
    parentRegions,
    dir: /Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg/.test(`${script}`) ? 'rtl' : 'ltr',
    lineage: [...new Set([tag, baseName, ...parents])],
  };
}

/** Parses a locale as the web, POSIX, Windows, Apple or Android spell it. Gives `null` for anything else. */
export const localeInfoOf: (spelling: string) => LocaleInfo | null = /* @__PURE__ */ memoize((spelling) => {
  try {
    return describe(toLocale(spelling));
  } catch {
    return null;
  }
});

/** The canonical tag of a locale in any spelling. A string that is not a locale is returned unchanged. */
export const localeTagOf = (spelling: string): string => localeInfoOf(spelling)?.tag ?? spelling;

/** Parses each spelling, and leaves out those that are not locales. */
export const localeInfosOf = (spellings: readonly string[]): LocaleInfo[] =>
  spellings.flatMap((spelling) => localeInfoOf(spelling) ?? []);
