import { join, relative } from 'node:path';
import { knownLocale, languageCalled, languageWithAutonym } from '../../catalogs/locales/locale-names.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { EditedCatalog, TextChange } from './merge-messages.js';
import { counterpartsOf, type ProjectPath } from './project-path.js';
import { readBack } from './read-back.js';
import { translationFolderIn } from './source-catalog.js';
import { openTextFile } from './text-file.js';

// Where a path names no locale, these checks tell the source catalog from a translation or a file of settings.

/** Settings that may hold nothing but strings. In a locale's folder, such a name is a namespace. */
const SETTINGS = /^(manifest|composer|vercel|firebase|\..+|.+\.config)\.json$/i;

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

/** What a catalog beside the file shows of the texts that would be replaced. */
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

/** Why the texts that would be replaced may be translations. */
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
  if (setting !== undefined) throw refusal(`holds more than messages: "${setting}" is no text`);
  if (SETTINGS.test(path.names.at(-1)!)) throw refusal('has the name of a file of settings');
  const sign = changed.length > 0 && (await findSignOfTranslation(path, changed, options));
  if (sign) throw refusal(`may be a translation, and a text in it would be replaced: ${sign}`);
  const name = findForeignName(path, options);
  if (name) throw refusal(`may be a translation: "${name}" suggests another language`);
}
