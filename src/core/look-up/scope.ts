import { type IntlCache, intlFor, withDataWarning } from '../locale/intl.js';
import { type LocaleInfo, localeInfoOf } from '../locale/locale-info.js';
import { lookUpOrder } from '../locale/serving-catalogs.js';
import type { CompiledTheme } from '../model/style.js';
import type { Formats } from '../model/values.js';
import { createReport, type Report } from '../problems/report.js';
import { type Context, type Features, LIBRARY, type Resolved } from '../seams.js';
import { mapValues, type OneOrMany, toList } from '../support/objects.js';
import { EMPTY_THEME, stackOf, stackTheme } from '../theme/compile-theme.js';
import { mergeRecords } from '../theme/merge-styles.js';
import { type Catalog, type Catalogs, type Defaults, type Options, SCOPE_OPTIONS } from './options.js';

/** i18next's messages, which its bridge offers in an otherwise empty catalog, under the key `LIBRARY`. */
export interface MessageLibrary {
  has(id: string): boolean;
  resolve(scope: Scope, options: Options): Resolved | undefined;
}

/** A catalog to look in, and the locale in which to format its messages. */
export interface Source {
  readonly catalog: Catalog;
  readonly locale: LocaleInfo;
  readonly library: MessageLibrary | undefined;
}

/** Everything that does not depend on the message, computed once for a provider or a formatter. */
export interface Scope {
  readonly options: Defaults;
  readonly readerLocale: LocaleInfo;
  readonly fallbacks: readonly LocaleInfo[];
  /** The locale of numbers and dates, if the `formatLocale` option sets one. */
  readonly formatLocale: LocaleInfo | undefined;
  readonly intl: IntlCache;
  readonly theme: CompiledTheme;
  readonly features: Features;
  /** The `catalogs` of each provider, innermost first. */
  readonly catalogs: readonly Catalogs[];
  /** Called when a message names its own locales or catalogs, to report a lazy catalog that has not loaded. */
  readonly onLocale?: ((options: Defaults, report: Report) => void) | undefined;
  /** Set under lazy catalogs: the locales to look in, which after a failed load include those on screen. */
  readonly localesFor?: ((scope: Scope) => readonly LocaleInfo[]) | undefined;
  /** The cache of `sourcesOf`. */
  sources?: readonly Source[];
}

let root: Scope | undefined;

export function rootScope(): Scope {
  if (root) return root;
  const locale = localeInfoOf('en')!;
  return (root = {
    options: {},
    readerLocale: locale,
    fallbacks: [locale],
    formatLocale: undefined,
    intl: intlFor('en'),
    theme: EMPTY_THEME,
    features: {},
    catalogs: [],
  });
}

function intlOf(
  textLocale: LocaleInfo,
  formatLocale: LocaleInfo | undefined,
  { timeZone }: Defaults,
): IntlCache {
  const intl = intlFor(textLocale.tag, formatLocale?.tag, timeZone);
  return process.env.NODE_ENV === 'production'
    ? intl
    : withDataWarning(intl, textLocale.tag, formatLocale?.tag);
}

/** Parses locales. An invalid one is reported and left out. */
function readLocales(spellings: OneOrMany<string> | undefined, report: Report): LocaleInfo[] {
  return toList(spellings).flatMap((spelling) => {
    const locale = localeInfoOf(String(spelling));
    if (!locale) report('invalid-locale', String(spelling));
    return locale ?? [];
  });
}

function mergeFormats(under: Formats | undefined, over: Formats): Formats {
  return {
    ...under,
    ...mapValues({ ...over }, (named, kind) => ({ ...under?.[kind as keyof Formats], ...named })),
  };
}

/** Adds options to a scope. With none of `SCOPE_OPTIONS` among them, it returns the same scope. */
export function extendScope(outer: Scope, given: Options): Scope {
  let added: Record<string, unknown> | undefined;
  for (const key in given) {
    if (SCOPE_OPTIONS.has(key) && given[key as keyof Options] != null)
      (added ??= {})[key] = given[key as keyof Options];
  }
  if (!added) return outer;

  const { locale, fallbackLocale, catalogs, formats, themes, tags, classes, args, rules } = given;
  const options: Defaults = {
    ...outer.options,
    ...added,
    themes: mergeRecords(outer.options.themes, themes),
  };
  if (formats) options.formats = mergeFormats(outer.options.formats, formats);
  const report = createReport(options, given.id, locale);
  const [readerLocale = outer.readerLocale] = readLocales(locale, report);
  const [formatLocale = outer.formatLocale] = readLocales(given.formatLocale, report);
  const fallbacks = readLocales(fallbackLocale, report);
  const keepsSources = locale == null && fallbackLocale == null && !catalogs;
  if (!keepsSources) outer.onLocale?.(options, report);
  const stack = stackOf(given.theme, options.themes, report);
  if ([tags, classes, args, rules].some(Boolean)) stack.push({ tags, classes, args, rules });
  return {
    options,
    readerLocale,
    fallbacks: fallbacks.length ? fallbacks : outer.fallbacks,
    formatLocale,
    intl: intlOf(readerLocale, formatLocale, options),
    theme: stack.reduce(stackTheme, outer.theme),
    features: given.features ? Object.assign({}, outer.features, ...toList(given.features)) : outer.features,
    catalogs: catalogs ? [catalogs, ...outer.catalogs] : outer.catalogs,
    localesFor: outer.localesFor,
    sources: keepsSources ? sourcesOf(outer) : undefined,
  };
}

export type AddFeatures = (scope: Scope) => Scope;

/** For the core entry, which has no feature built in. */
export const addNoFeatures: AddFeatures = (scope) => scope;

/** Gives a function that adds an entry's built-in features to a scope. The result is cached for each scope. */
export function withFeatures(builtIn: Features): AddFeatures {
  const known = new WeakMap<Scope, Scope>();
  return (scope) => {
    let filled = known.get(scope);
    if (!filled) known.set(scope, (filled = { ...scope, features: { ...builtIn, ...scope.features } }));
    return filled;
  };
}

/** The context of one message, whose text is in `locale`. */
export function createContext(scope: Scope, locale: LocaleInfo, { id, values, count }: Options): Context {
  const { options } = scope;
  return {
    id,
    textLocale: locale,
    readerLocale: scope.readerLocale,
    intl: locale === scope.readerLocale ? scope.intl : intlOf(locale, scope.formatLocale, options),
    formats: options.formats,
    now: options.now,
    theme: scope.theme,
    values: values ?? undefined,
    count: count ?? undefined,
    report: createReport(options, id, locale.tag),
    options,
    features: scope.features,
    missingValues: undefined,
  };
}

/** A text in the reader's own language is formatted in their locale, whichever region it was written for. */
const formattedAs = (written: LocaleInfo, { readerLocale }: Scope): LocaleInfo =>
  written.language === readerLocale.language ? readerLocale : written;

/** The locale of a `message` that is given beside an id, which is taken to be the last fallback. */
export const messageLocaleOf = (scope: Scope): LocaleInfo => formattedAs(scope.fallbacks.at(-1)!, scope);

/** The catalogs to look in, best first. */
export const sourcesOf = (scope: Scope): readonly Source[] => (scope.sources ??= findSources(scope));

function findSources(scope: Scope): Source[] {
  const entries = scope.catalogs.flatMap((byLocale) => Object.entries(byLocale));
  const names = scope.catalogs.map((byLocale) => Object.keys(byLocale));
  const wanted = scope.localesFor?.(scope) ?? [scope.readerLocale, ...scope.fallbacks];
  return lookUpOrder(wanted, names).flatMap(({ tag, locale }) =>
    entries
      .filter(([name]) => localeInfoOf(name)?.tag === tag)
      .map(([, catalog]) => ({
        catalog,
        locale: formattedAs(locale, scope),
        library: (catalog as { [LIBRARY]?: MessageLibrary } | undefined)?.[LIBRARY],
      })),
  );
}
