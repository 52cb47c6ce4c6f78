import { type LocaleInfo, localeInfoOf } from '../../core/locale/locale-info.js';
import type { LoadOptions } from '../types.js';

const LOCALE =
  /^([a-zA-Z]{2,3})(?:[-_](?:[A-Z][a-z]{3}|han[st]|latn|cyrl|arab))?(?:[-_](?:r?[A-Z]{2}|([a-z]{2})|\d{3}))?(?:[-_](?:valencia|tarask|polyton))?$/;

const displayNames: Partial<Record<Intl.DisplayNamesType, Intl.DisplayNames>> = {};

const namesOf = (type: Intl.DisplayNamesType): Intl.DisplayNames =>
  (displayNames[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' }));

const isLanguage = (code: string): boolean => namesOf('language').of(code.toLowerCase()) !== undefined;

const isRegion = (code: string): boolean => namesOf('region').of(code.toUpperCase()) !== undefined;

/** `sr_RS.UTF-8@latin` as `sr-Latn_RS`, and `ca@valencia` as `ca-valencia`. */
const withoutPosixMarks = (name: string): string =>
  name
    .replace(/\.(utf|iso|koi|euc|cp)[\w-]*|@euro$/gi, '')
    .replace(/^([a-z]+)(.*)@latin$/i, '$1-Latn$2')
    .replace(/^([a-z]+)(.*)@cyrillic$/i, '$1-Cyrl$2')
    .replace(/^([a-z]+)(.*)@(Latn|Cyrl)$/, '$1-$3$2')
    .replace('@', '-');

/** `ptBR` as `pt-BR`. */
const withSeparator = (name: string): string =>
  name.replace(/^([a-z]{2,3})([A-Z]{2}|Han[st]|Latn|Cyrl)$/, (whole, language: string, rest: string) =>
    rest.length > 2 || isRegion(rest) ? `${language}-${rest}` : whole,
  );

/** Languages that translation services export, and that `Intl` knows only by an alias or a likely script. */
const EXPORTED_LANGUAGES = new Set(
  'ami azb bcl ber cbk cnr dag diq dty kdh kmr mhr mnw pnb prs pwn qya skr szy tay tzl'.split(' '),
);

/** Codes of languages that are far more often the names of ordinary files and folders. */
const COMMON_WORDS = new Set(
  `all alt arc arg arm ask bin bug car cat crm def del div ext fan fin fit geo got hit how ice int key lab lat lit mac
   man may mdx mfa mic mid min mon nav new non pan per prd pro run sap sel spa src ssh str sum tab the tmp xss`.split(
    /\s+/,
  ),
);

/**
 * Parses a name that has the shape of a locale. `code` is its language as written, which `Intl` may replace in
 * `locale`.
 */
function parseLocale(name: string): { code: string; locale: LocaleInfo } | undefined {
  const [spelling, code, region] = LOCALE.exec(withoutPosixMarks(withSeparator(name))) ?? [];
  const locale = spelling && localeInfoOf(spelling);
  return locale && (!region || isRegion(region)) ? { code: code!.toLowerCase(), locale } : undefined;
}

/**
 * The BCP 47 tag of a name that is surely a locale. Any three letters are a well-formed language, even `app`, and
 * `Intl` has names for `bin` and `min`. So `Intl` must have data for such a code, or a name if a locale `isExpected`.
 */
export function knownLocale(name: string, isExpected = false): string | undefined {
  if (/^zh[-_]?CH[ST]$/i.test(name)) return localeInfoOf(name)!.tag;
  const parsed = parseLocale(name);
  if (!parsed) return undefined;
  const { code, locale } = parsed;
  if (code.length === 2) return isLanguage(code) ? locale.tag : undefined;
  if (EXPORTED_LANGUAGES.has(code)) return locale.tag;
  const hasData = [Intl.PluralRules, Intl.NumberFormat].some((api) => api.supportedLocalesOf(code).length);
  return locale.language === code && (hasData || (isExpected && isLanguage(code))) ? locale.tag : undefined;
}

/**
 * The BCP 47 tag of a name whose siblings are locales, if `Intl` has a name, an alias or a likely script for it. The
 * Latin script is no evidence, since `app`, `lib` and thousands of other codes have it.
 */
export function plausibleLocale(name: string): string | undefined {
  const parsed = parseLocale(name);
  if (!parsed || COMMON_WORDS.has(parsed.code)) return undefined;
  const { code, locale } = parsed;
  const { script = 'Latn' } = localeInfoOf(code)!;
  return isLanguage(code) || script !== 'Latn' ? locale.tag : undefined;
}

/** Whether a name has the shape of a locale, as `xx`, `chs`, `jpJP` and `en-pseudo` have, and `app` too. */
export const looksLikeLocale = (name: string): boolean =>
  /^[a-zA-Z]{2,3}([-_@][\w@-]+)?$|^[a-z]{2,3}[A-Z]\w+$/.test(name);

/** Whether a name has a country where a language belongs, as `jp`, `ua` and `cz_CZ` have. */
export function namesCountry(name: string): boolean {
  const code = /^([a-z]{2})(?:[-_]r?[a-z]{2})?$/i.exec(name)?.[1];
  return code !== undefined && isRegion(code) && !isLanguage(code);
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');

const twoLetterCodes = (): string[] => LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

let codesByName: ReadonlyMap<string | undefined, string> | undefined;

/** The code of a language by its English name: `de` for `German`. */
export function languageCalled(name: string): string | undefined {
  codesByName ??= new Map(
    twoLetterCodes().map((code) => [namesOf('language').of(code)?.toLowerCase(), code]),
  );
  return codesByName.get(name.toLowerCase());
}

const withoutAccents = (name: string): string => name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

let codesByAutonym: ReadonlyMap<string, string> | undefined;

/** The code of a language by its own name for itself: `de` for `Deutsch`, and `fr` for `francais`. */
export function languageWithAutonym(name: string): string | undefined {
  codesByAutonym ??= new Map(
    Intl.DisplayNames.supportedLocalesOf(twoLetterCodes()).map((code) => [
      withoutAccents(new Intl.DisplayNames(code, { type: 'language' }).of(code)!),
      code,
    ]),
  );
  return codesByAutonym.get(withoutAccents(name));
}

/** Whether a name that is no locale points to another language than the source's, as `jp` and `german` do. */
export function suggestsTranslation(name: string, { sourceLocale = 'en' }: LoadOptions): boolean {
  const language = namesCountry(name)
    ? new Intl.Locale('und', { region: name.slice(0, 2) }).maximize().language
    : languageCalled(name);
  return language !== undefined && localeInfoOf(language)?.language !== localeInfoOf(sourceLocale)?.language;
}

const folded = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The locale that `localeAliases` gives a name. */
export function aliasFor(name: string, { localeAliases = {} }: LoadOptions): string | undefined {
  return Object.entries(localeAliases).find(([alias]) => folded(alias) === folded(name))?.[1];
}

/** A name's alias if it has one, else the name. */
export const withAlias = (name: string, options: LoadOptions): string => aliasFor(name, options) ?? name;

export const explainUnknownLocale = (name: string): string =>
  `"${name}" names no known language, so the file is left out. Rename it, or say which it means with \`localeAliases\` (--locale-alias ${name}=…).`;

/** What a path says about a file's locale. At most one member is set. */
export interface PathLocale {
  readonly locale?: string;
  /** A name that seems to be meant as a locale, but is none, such as `jp`. */
  readonly unknownLocale?: string;
  /** The file is in `Base.lproj` or `values`, and so in the source locale. */
  readonly isBase?: true;
  /** The file is for an Android configuration such as `values-night`, and not for a language. */
  readonly isConfiguration?: true;
}

// "car" has the shape of a language, but is Android's qualifier for a car dock.
const ANDROID_LANGUAGE = /^(?!car$)(b\+[\w+]+|[a-z]{2,3}(-r([A-Z]{2}|\d{3}))?)$/;

/** The locale of Apple's `fr.lproj` or Android's `values-fr`. Returns `undefined` for any other folder. */
export function localeOfPlatformFolder(folder: string, options: LoadOptions): PathLocale | undefined {
  if (/^(values|base\.lproj)$/i.test(folder)) return { isBase: true };
  const [, apple, android] = /^(.+)\.lproj$|^values-(.*)$/i.exec(folder) ?? [];
  const name = apple ?? android;
  if (name === undefined) return undefined;
  const alias = aliasFor(name, options);
  if (alias !== undefined) return { locale: alias };
  if (android !== undefined && !ANDROID_LANGUAGE.test(android)) return { isConfiguration: true };
  // Old Apple projects have German.lproj.
  const locale = localeInfoOf(languageCalled(name) ?? name);
  return locale && !namesCountry(name) ? { locale: locale.tag } : { unknownLocale: name };
}
