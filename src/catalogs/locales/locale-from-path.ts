import { localeInfoOf } from '../../core/locale/locale-info.js';
import { groupBy } from '../support/group-by.js';
import type { LoadOptions } from '../types.js';
import {
  aliasFor,
  knownLocale,
  localeOfPlatformFolder,
  looksLikeLocale,
  namesCountry,
  type PathLocale,
  plausibleLocale,
  suggestsTranslation,
} from './locale-names.js';

// A name alone often cannot show whether it is a locale: `my` may be Burmese or a page. So each path is split into
// parts, and each part is judged together with its siblings in all the other paths.

/** A folder's name, a file's name or the end of one: anything in a path that may name a locale. */
interface PathPart {
  readonly name: string;
  readonly locale: string | undefined;
  /** The number of folders above the part. */
  readonly depth: number;
  /** The file's name without the part: `app` for the `de` of `app_de.arb`. */
  readonly stem: string;
  /** The path before the part. Parts with the same `before` are siblings. */
  readonly before: string;
  /** The path after the part. */
  readonly after: string;
}

interface SplitPath {
  readonly folders: readonly string[];
  /** The file's name, without its extension. */
  readonly name: string;
  /** Outermost first. */
  readonly parts: readonly PathPart[];
}

function splitPath(path: string, options: LoadOptions): SplitPath {
  const names = path.split(/[\\/]/);
  const folders = names.slice(0, -1);
  const [, name = '', extension = ''] = /^(.*?)(\.[^.]*)?$/s.exec(names.at(-1)!)!;
  const toPart = (typed: string, depth: number, isExpected: boolean, stem = ''): PathPart => ({
    name: typed,
    locale: aliasFor(typed, options) ?? knownLocale(typed, isExpected),
    depth,
    stem,
    before: [...folders.slice(0, depth), stem].join('/'),
    after: names.slice(depth + 1).join('/'),
  });

  const ofFolders = folders.map((folder, depth) => toPart(folder, depth, names[depth + 1] === 'LC_MESSAGES'));
  const isInLocale = ofFolders.some(({ locale }) => locale);
  const whole = toPart(name, folders.length, !isInLocale);
  // A name may end in its locale, as app_de.arb and messages.de.json do.
  const endings = Array.from(name.matchAll(/[._-]/g), ({ index }) =>
    toPart(name.slice(index + 1), folders.length, /^\.arb$/i.test(extension), name.slice(0, index)),
  );
  // The CH of de_CH.json and the JP of jp_JP.json are regions, whatever else they could be.
  const isOneName = whole.locale !== undefined || /^[a-z]{2}[-_][A-Z]{2}$/.test(name);
  const known = endings.find(({ locale }) => locale);
  const ofEnd = known ? [known] : endings.filter((ending) => looksLikeLocale(ending.name));
  return { folders, name, parts: [...ofFolders, whole, ...(isOneName ? [] : ofEnd)] };
}

/** The locale and the namespace that a file's path gives it. */
export interface PathInfo extends PathLocale {
  /**
   * The file's name without its locale and extension. Under `namespaces: 'path'`, the folders that name no locale come
   * first.
   */
  readonly namespace: string;
}

/** What is known about the path parts that share a parent, such as `en`, `de` and `jp` in one folder. */
interface Siblings {
  /** How likely the names are to be locales, from 0 to 2. */
  readonly certainty: number;
  /** The rest of each path after a sibling that names a locale: `app.json` for de/app.json. */
  readonly afterLocales: ReadonlySet<string>;
}

type SiblingsOf = (part: PathPart) => Siblings;

export const IN_FOLDER_OF_LOCALES = /(^|\/)(_?locales?|i18n|l10n|translations)\/$/i;

/** Siblings are surest to be locales where the source language is one of several. */
function assessSiblings(parts: readonly PathPart[], { sourceLocale = 'en' }: LoadOptions): Siblings {
  const naming = parts.filter(({ locale }) => locale);
  const locales = [...new Set(naming.map(({ locale }) => locale!))];
  const hasSource = locales.some(
    (locale) => localeInfoOf(locale)?.language === localeInfoOf(sourceLocale)?.language,
  );
  const isLikely =
    hasSource ||
    (locales.length > 1 && naming.length === parts.length) ||
    IN_FOLDER_OF_LOCALES.test(parts[0]!.before);
  return {
    certainty: hasSource && locales.length > 1 ? 2 : Number(isLikely),
    afterLocales: new Set(naming.map(({ after }) => after)),
  };
}

/** Whether a part that is no known locale seems to be meant as one. */
function standsForLocale({ name, after }: PathPart, { afterLocales }: Siblings): boolean {
  if (after.startsWith('LC_MESSAGES/') || (namesCountry(name) && /\.po$/i.test(after))) return true;
  // A folder may have any name, "chinese" too, if it holds the same file as a locale's does.
  return afterLocales.size > 0 && (looksLikeLocale(name) || (after !== '' && afterLocales.has(after)));
}

/** The part that decides a file's locale: the one whose siblings are likeliest to be locales. Of a tie, the outermost. */
function decidingPart({ parts }: SplitPath, siblingsOf: SiblingsOf): PathPart | undefined {
  const unknown = parts.filter((part) => !part.locale && standsForLocale(part, siblingsOf(part)));
  // In jp/pages/my.json, "jp" is the intended locale, so "my" is not Burmese.
  const candidates = parts.filter(
    (part) => part.locale ?? (unknown.includes(part) && namesCountry(part.name)),
  );
  return (
    candidates.toSorted((a, b) => siblingsOf(b).certainty - siblingsOf(a).certainty)[0] ?? unknown.at(-1)
  );
}

/** Whether a part repeats or narrows the locale of a folder above it, as pt_BR.json does in pt. */
const narrows = ({ locale = '', depth }: PathPart, outer: PathPart): boolean =>
  depth > outer.depth && Boolean(localeInfoOf(locale)?.lineage.includes(outer.locale!));

function toPathInfo(path: SplitPath, siblingsOf: SiblingsOf, options: LoadOptions): PathInfo {
  const { folders, name } = path;
  const platform = localeOfPlatformFolder(folders.at(-1) ?? '', options);
  const deciding = platform ? undefined : decidingPart(path, siblingsOf);
  const parts = deciding?.locale ? [deciding, ...path.parts.filter((part) => narrows(part, deciding))] : [];
  const innermost = parts.at(-1);
  const stem = innermost?.depth === folders.length ? innermost.stem : name;

  // The outermost folder is the one that was loaded.
  const dropped = [0, ...(platform ? [folders.length - 1] : parts.map(({ depth }) => depth))];
  const namespaceFolders = folders.filter(
    (folder, depth) => !dropped.includes(depth) && folder !== 'LC_MESSAGES',
  );
  const namespace =
    options.namespaces === 'path' ? [...namespaceFolders, stem].filter(Boolean).join('/') : stem;
  if (innermost) return { locale: innermost.locale, namespace };
  return { unknownLocale: deciding?.name, ...platform, namespace };
}

const siblingGroups = (paths: readonly SplitPath[]): Map<string, PathPart[]> =>
  groupBy(
    paths.flatMap(({ parts }) => parts),
    ({ before }) => before,
  );

/** The rare locales that only their siblings confirm, by name: `hno` in hno/app.json beside en/app.json. */
function localesBySiblings(parts: readonly PathPart[]): Map<string, string> {
  const known = parts.filter(({ locale }) => locale);
  const afterLocales = new Set(known.map(({ after }) => after));
  const locales = new Map<string, string>();
  for (const part of parts) {
    const locale = !part.locale && afterLocales.has(part.after) && plausibleLocale(part.name);
    // Wikipedia's "als" is Alemannic. `Intl` takes it for Albanian, and it must not be merged into sq.json.
    if (locale && !known.some((sibling) => sibling.locale === locale)) locales.set(part.name, locale);
  }
  return locales;
}

/** Gives a locale to each part that `localesBySiblings` confirms. */
function withRareLocales(paths: readonly SplitPath[]): SplitPath[] {
  const rare = new Map(
    Array.from(siblingGroups(paths), ([before, parts]) => [before, localesBySiblings(parts)]),
  );
  return paths.map((path) => {
    // Inside a locale's folder, a name is a namespace.
    const lastDepth = path.parts.find(({ locale }) => locale)?.depth ?? Infinity;
    const parts = path.parts.map((part) =>
      part.locale || part.depth > lastDepth
        ? part
        : { ...part, locale: rare.get(part.before)!.get(part.name) },
    );
    return { ...path, parts };
  });
}

function pathInfosAmong(split: readonly SplitPath[], options: LoadOptions): PathInfo[] {
  const paths = withRareLocales(split);
  const siblings = new Map(
    Array.from(siblingGroups(paths), ([before, parts]) => [before, assessSiblings(parts, options)]),
  );
  return paths.map((path) => toPathInfo(path, ({ before }) => siblings.get(before)!, options));
}

/** The `PathInfo` of each of a folder's files. Each path starts with that folder's name, which may be a locale too. */
export function pathInfosOf(paths: readonly string[], options: LoadOptions = {}): PathInfo[] {
  const split = paths.map((path) => splitPath(path, options));
  const pathInfos = pathInfosAmong(split, options);
  const hasLocales = pathInfos.some(({ locale }) => locale);
  return pathInfos.map((pathInfo, index) => {
    if (pathInfo.locale ?? pathInfo.unknownLocale ?? pathInfo.isBase ?? pathInfo.isConfiguration)
      return pathInfo;
    const { name, folders } = split[index]!;
    // jp.json is a translation even with no sibling. A folder's name counts only if no file has a locale, since
    // qa/data.json may be anything.
    const names = hasLocales ? [name] : [name, ...folders.slice(-1)];
    return { ...pathInfo, unknownLocale: names.find((each) => suggestsTranslation(each, options)) };
  });
}

/** The `PathInfo` of a file that is loaded alone. Only its name and its folder count, or the folder above LC_MESSAGES. */
export function pathInfoOf(path: string, options: LoadOptions = {}): PathInfo {
  const names = path.split(/[\\/]/);
  const end = names.slice(names.at(-2) === 'LC_MESSAGES' ? -3 : -2).join('/');
  return pathInfosAmong([splitPath(end, options)], options)[0]!;
}
