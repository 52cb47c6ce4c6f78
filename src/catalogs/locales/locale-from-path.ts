import { languageOf } from '../../core/locale/language.js';
import { memoize } from '../../core/support/memoize.js';

/** What a file's path says of it. */
export interface Place {
  readonly locale?: string;
  /** It is in `Base.lproj` or `values`, and so in the source locale. */
  readonly isBase?: true;
  /** It is for a configuration such as `values-night`, not for a language. */
  readonly isVariant?: true;
  /** The file's name without its locale and extension. */
  readonly namespace: string;
}

const LOCALE =
  /^([a-zA-Z]{2,3})(?:[-_](?:[A-Z][a-z]{3}|han[st]|latn|cyrl|arab))?(?:[-_](?:r?[A-Z]{2}|([a-z]{2})|\d{3}))?(?:[-_](?:valencia|tarask|polyton))?$/;

const LEGACY_APPLE_NAMES = new Map(
  Object.entries({
    English: 'en',
    French: 'fr',
    German: 'de',
    Spanish: 'es',
    Italian: 'it',
    Dutch: 'nl',
    Japanese: 'ja',
  }),
);

const namesOf = /* @__PURE__ */ memoize(
  (type) => new Intl.DisplayNames('en', { type: type as 'language', fallback: 'none' }),
);

/** `sr_RS.UTF-8@latin` as `sr-Latn_RS`, and `ca@valencia` as `ca-valencia`. */
const withoutPosixMarks = (name: string): string =>
  name
    .replace(/\.(utf|iso|koi|euc|cp)[\w-]*|@euro$/gi, '')
    .replace(/^([a-z]+)(.*)@latin$/i, '$1-Latn$2')
    .replace(/^([a-z]+)(.*)@cyrillic$/i, '$1-Cyrl$2')
    .replace(/^([a-z]+)(.*)@(Latn|Cyrl)$/, '$1-$3$2')
    .replace('@', '-');

/** `ptBR` as `pt-BR`, and Windows's older `zhCHS` and `zh-CHT` as their scripts. */
const withSeparator = (name: string): string =>
  name
    .replace(/^zh[-_]?CH([ST])$/i, (_, kind: string) => `zh-Han${kind.toLowerCase()}`)
    .replace(/^([a-z]{2,3})([A-Z]{2}|Han[st]|Latn|Cyrl)$/, (whole, language: string, rest: string) =>
      rest.length > 2 || namesOf('region').of(rest) ? `${language}-${rest}` : whole,
    );

/**
 * Any three letters make a well-formed language, `app` and `nav` too, so a name must be one that `Intl` knows.
 * It knows `bin` and `min` by name as well: unless a locale `isExpected` here, it must also have data for it.
 */
export function knownLocale(name: string, isExpected = false): string | undefined {
  const [spelling, typed, region] = LOCALE.exec(withoutPosixMarks(withSeparator(name))) ?? [];
  const language = spelling && languageOf(spelling);
  if (!language || (region && !namesOf('region').of(region.toUpperCase()))) return undefined;
  const code = typed!.toLowerCase();
  if (code.length === 2) return namesOf('language').of(code) && language.tag;
  const hasData = [Intl.PluralRules, Intl.NumberFormat].some((api) => api.supportedLocalesOf(code).length);
  return language.base === code && (hasData || (isExpected && namesOf('language').of(code)))
    ? language.tag
    : undefined;
}

function placeOfPlatformFolder(folder: string): Omit<Place, 'namespace'> | undefined {
  const apple = /^(.+)\.lproj$/i.exec(folder)?.[1];
  if (/^(values|base\.lproj)$/i.test(folder)) return { isBase: true };
  if (apple) return { locale: languageOf(LEGACY_APPLE_NAMES.get(apple) ?? apple)?.tag };
  if (!/^values-/i.test(folder)) return undefined;
  const qualifier = folder.slice('values-'.length);
  // "car" has the shape of a language, but is a dock.
  const isLanguage = /^(b\+[\w+]+|[a-z]{2,3}(-r([A-Z]{2}|\d{3}))?)$/.test(qualifier) && qualifier !== 'car';
  const locale = isLanguage ? languageOf(qualifier)?.tag : undefined;
  return locale ? { locale } : { isVariant: true };
}

/** Whether a locale may stand inside a folder's, as pt_BR.json may in pt. */
const agrees = (locale: string, outer: string | undefined): boolean =>
  !outer || languageOf(locale)!.lineage.includes(outer);

/** The place of a file that stands alone. Only its own folder can name its locale, or the one above LC_MESSAGES. */
export function placeOfLoneFile(path: string): Place {
  const names = path.split(/[\\/]/);
  return placeOf(names.slice(names.at(-2) === 'LC_MESSAGES' ? -3 : -2).join('/'));
}

/** `path` holds only the folders that may name a locale. */
export function placeOf(path: string): Place {
  const folders = path.split(/[\\/]/);
  const name = folders.pop()!.replace(/\.[^.]*$/, '');
  const platform = placeOfPlatformFolder(folders.at(-1) ?? '');
  if (platform) return { ...platform, namespace: name };

  const locales = folders.map((candidate) => knownLocale(candidate));
  // In en/hr/leave.json, "hr" is a subject. So is a name under a locale's folder: de/id.json, de/sign_in.json.
  const folder = locales.findLast((locale, index) => locale && agrees(locale, locales[index - 1]));
  const whole = knownLocale(name, !folder);
  if (whole && agrees(whole, name.length === 3 ? folder : locales.at(-1)))
    return { locale: whole, namespace: '' };
  for (const { index } of name.matchAll(/[._-]/g)) {
    const suffix = knownLocale(name.slice(index + 1), /\.arb$/i.test(path));
    if (suffix && agrees(suffix, folder)) return { locale: suffix, namespace: name.slice(0, index) };
  }
  return { locale: folder, namespace: name };
}
