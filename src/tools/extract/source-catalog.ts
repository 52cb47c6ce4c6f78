import { join, relative } from 'node:path';
import { IN_FOLDER_OF_LOCALES, pathInfosOf } from '../../catalogs/locales/locale-from-path.js';
import {
  knownLocale,
  languageCalled,
  languageWithAutonym,
  namesCountry,
} from '../../catalogs/locales/locale-names.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { localeInfoOf, localeTagOf } from '../../core/locale/locale-info.js';
import type { EditedCatalog, TextChange } from './merge-messages.js';
import { counterpartsOf, namesBeside, type ProjectPath } from './project-path.js';
import { readBack } from './read-back.js';
import { openTextFile } from './text-file.js';

/** A project's own JSON files, which the loader would read as catalogs if --out named them. */
const SETTINGS = /^(package(-lock)?|[tj]sconfig(\..+)?)\.json$/;

const isSource = (locale: string | undefined, { sourceLocale }: LoadOptions): boolean =>
  locale !== undefined && sourceAmong([locale], sourceLocale) !== '';

/** The same path under the source locale's folder, if one is beside it. A sibling `en` shows that `de` is a locale. */
function pathsInSourceFolder(path: ProjectPath, options: LoadOptions): string[] {
  return path.names
    .slice(0, -1)
    .flatMap((own, depth) =>
      (knownLocale(own) || namesCountry(own) ? namesBeside(path, depth) : [])
        .filter((name) => isSource(knownLocale(name), options))
        .map((name) => path.names.with(depth, name).join('/')),
    );
}

/** A folder that may name another locale than the file's name does: `de` in de/pages/en.json, but not in de/locales/en.json. */
function translationFolderIn({ names }: ProjectPath, options: LoadOptions): string | undefined {
  const folders = names.slice(0, -1);
  const start = folders.findLastIndex((name) => IN_FOLDER_OF_LOCALES.test(`${name}/`));
  const outermost = folders.slice(start + 1).find((name) => knownLocale(name));
  return outermost && !isSource(knownLocale(outermost), options) ? outermost : undefined;
}

/**
 * Throws if the path shows that a file is not the source locale's catalog. Returns whether the path or `--locale` shows
 * that it is. Otherwise only `checkContent` can tell.
 */
export function checkPath(file: string, path: ProjectPath, options: LoadOptions): boolean {
  if (SETTINGS.test(path.names.at(-1)!)) throw new Error(`Nothing was written: ${file} is no catalog.`);
  const { sourceLocale = 'en' } = options;
  const [pathInfo, ...others] = pathInfosOf(
    [path.names.join('/'), ...counterpartsOf(path), ...pathsInSourceFolder(path, options)],
    options,
  );
  const locales = others.flatMap(({ locale }) => locale ?? []);
  const fromPath = pathInfo!.locale ?? pathInfo!.unknownLocale;
  // Beside en.json, de.json is a translation whatever `locale` says.
  const name = sourceAmong(locales, sourceLocale)
    ? (fromPath ?? options.locale)
    : (options.locale ?? fromPath);
  if (name === undefined) return false;
  const tag = localeTagOf(name);
  const source = sourceAmong([tag, ...locales], sourceLocale);
  if (localeInfoOf(source)?.lineage.includes(tag))
    return options.locale !== undefined || locales.length > 0 || !translationFolderIn(path, options);
  throw new Error(
    `Nothing was written: ${file} is the catalog of "${name}", and extract writes only that of the source locale, "${sourceLocale}". Name that file, or set --source-locale or --locale.`,
  );
}

/** The prefix of a file's ids under `namespaces`, from the path below its locale's folder. */
export function namespaceOf({ names }: ProjectPath, options: LoadOptions): string {
  const pathInfos = names
    .slice(1)
    .map((_, index) => pathInfosOf([names.slice(-2 - index).join('/')], options)[0]!);
  return (pathInfos.find(({ locale }) => isSource(locale, options)) ?? pathInfos[0]!).namespace;
}

// Where the path names no locale, the checks below tell the source catalog from a translation or a settings file.

/** Settings files that may hold only strings. In a locale's folder, such a name is a namespace instead. */
const LIKELY_SETTINGS = /^(manifest|composer|vercel|firebase|\..+|.+\.config)\.json$/i;

/** `translationDE.json` as `translation` and `DE`. */
const wordsOf = (name: string): string[] =>
  name.replace(/\.json$/i, '').split(/[^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u);

/** The languages that the words of a name may stand for. A code counts only in capitals, since `my` and `to` are codes too. */
const languagesIn = (name: string): string[] =>
  wordsOf(name).flatMap(
    (word) =>
      languageCalled(word) ??
      languageWithAutonym(word) ??
      (/^[A-Z]{2}$/.test(word) ? knownLocale(word) : undefined) ??
      [],
  );

function mentionsSource(name: string, { sourceLocale = 'en' }: LoadOptions): boolean {
  const source = localeInfoOf(sourceLocale)?.language;
  return [...languagesIn(name), ...wordsOf(name)].some((word) => word.toLowerCase() === source);
}

/** The part of a path that suggests another language than the source's. */
function findForeignName(path: ProjectPath, options: LoadOptions): string | undefined {
  const name = path.names
    .slice(1)
    .slice(-2)
    .findLast((each) => languagesIn(each).length || mentionsSource(each, options));
  return translationFolderIn(path, options) ?? (name && !mentionsSource(name, options) ? name : undefined);
}

/** Describes any sign, in a neighbouring catalog, that the texts to be replaced are translations. */
async function compareWith(
  other: string,
  isCalledSource: boolean,
  changes: readonly TextChange[],
  options: LoadOptions,
): Promise<string | undefined> {
  const file = await openTextFile(other).catch(() => undefined);
  if (!file) return undefined;
  const { texts } = readBack(other, file.text, options);
  for (const { id, from, to } of changes) {
    const text = texts.get(id)?.text;
    if (text === to) return `${other} already has the code's text for "${id}"`;
    if (isCalledSource && text && text !== from) return `${other} has another text for "${id}"`;
  }
  return undefined;
}

/** Why the texts to be replaced may be translations, or `undefined` if nothing suggests it. */
async function findSignOfTranslation(
  path: ProjectPath,
  changes: readonly TextChange[],
  options: LoadOptions,
): Promise<string | undefined> {
  for (const other of counterpartsOf(path)) {
    const depth = other.split('/').findIndex((name, index) => name !== path.names[index]);
    const isCalledSource =
      mentionsSource(other.split('/')[depth]!, options) && !mentionsSource(path.names[depth]!, options);
    const sign = await compareWith(relative('.', join(path.top, other)), isCalledSource, changes, options);
    if (sign) return sign;
  }
  return undefined;
}

/** Throws for a file that holds more than messages, or that may be a translation. */
export async function checkContent(
  file: string,
  path: ProjectPath,
  { setting, changed }: EditedCatalog,
  options: LoadOptions,
): Promise<void> {
  const refusal = (reason: string): Error =>
    new Error(
      `Nothing was written: ${file} ${reason}. Name the source locale's catalog, or if this is it, add --locale ${options.sourceLocale ?? 'en'}.`,
    );
  if (setting !== undefined) throw refusal(`holds more than messages: "${setting}" is not a text`);
  if (LIKELY_SETTINGS.test(path.names.at(-1)!)) throw refusal('has the name of a settings file');
  const sign = changed.length > 0 && (await findSignOfTranslation(path, changed, options));
  if (sign) throw refusal(`may be a translation, and a text in it would be replaced: ${sign}`);
  const name = findForeignName(path, options);
  if (name) throw refusal(`may be a translation: "${name}" suggests another language`);
}
