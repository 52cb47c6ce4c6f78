import { localeInfoOf } from '../../core/locale/locale-info.js';
import { explainUnknownLocale, namesCountry } from '../locales/locale-names.js';
import type { FileEntry } from '../model/file-entry.js';
import { decode } from '../support/decode.js';
import { groupBy } from '../support/group-by.js';
import type { CatalogProblem, LoadOptions } from '../types.js';
import {
  type CatalogFile,
  fileProblem,
  fileWarning,
  hasLocale,
  MAX_FILE_SIZE,
  tooLarge,
} from './catalog-file.js';
import { OpenFile } from './open-file.js';

function open(file: CatalogFile, options: LoadOptions, problems: CatalogProblem[]): OpenFile[] {
  if (file.content.length > MAX_FILE_SIZE) {
    problems.push(tooLarge(file.path));
    return [];
  }
  const decoded = decode(file.content, file.reader.charsetOf);
  if ('cause' in decoded) {
    problems.push(fileProblem('encoding', file.path, decoded.cause, decoded.line));
    return [];
  }
  return [new OpenFile(file, decoded.text, options, problems)];
}

function readTogether(
  files: readonly CatalogFile[],
  options: LoadOptions,
  problems: CatalogProblem[],
): OpenFile[] {
  const opened = files.flatMap((file) => open(file, options, problems));
  const written = opened.filter(({ isEmpty }) => !isEmpty);
  for (const [reader, ofFormat] of groupBy(written, ({ file }) => file.reader))
    reader.read(ofFormat, options);
  return opened;
}

/**
 * Which files without a locale look like catalogs, and so deserve a warning: `jp.json` by its name, `chs.json` by its
 * keys.
 */
function catalogsAmong(
  doubtful: readonly CatalogFile[],
  known: readonly FileEntry[],
  options: LoadOptions,
): CatalogFile[] {
  if (!doubtful.length) return [];
  const knownKeys = new Set(known.map(({ key }) => key));
  return doubtful.filter((file) => {
    const name = file.pathInfo.unknownLocale!;
    if (namesCountry(name)) return true;
    // The file is read alone, so that neither its problems nor its syntax affect the others.
    const keys = readTogether([file], options, [])[0]?.skippedKeys ?? [];
    const likely = /^[a-z]{2}([-_][a-z]{2})?$/i.test(name) ? keys : keys.filter((key) => knownKeys.has(key));
    return likely.length > keys.length / 2;
  });
}

/** Xcode leaves empty files beside full ones, so an empty file is reported only if its locale has no messages at all. */
function emptyLocales(opened: readonly OpenFile[], entries: readonly FileEntry[]): CatalogProblem[] {
  const empty = opened.filter((file) => file.isEmpty && file.hasLocale);
  const filled = new Set(entries.map(({ locale }) => locale));
  const message = 'The file is empty, so its locale has no messages. Restore or remove it.';
  return empty
    .filter((file) => !filled.has(localeInfoOf(file.localeOf())?.tag ?? ''))
    .map(({ file }) => fileWarning('empty-file', file.path, message));
}

/** The entries of some files, in the files' order. */
export function readFiles(
  files: readonly CatalogFile[],
  options: LoadOptions,
  problems: CatalogProblem[],
): FileEntry[] {
  const mayBeNoCatalog = ({ reader, pathInfo, isNamed }: CatalogFile): boolean =>
    Boolean(reader.needsLocale) && !isNamed && !hasLocale(pathInfo, options);
  const opened = readTogether(
    files.filter((file) => !mayBeNoCatalog(file)),
    options,
    problems,
  );
  const entries = opened.flatMap((file) => file.entries);
  const unplaced = opened.filter(({ skippedKeys }) => skippedKeys.length).map(({ file }) => file);
  for (const { path, pathInfo } of [
    ...unplaced,
    ...catalogsAmong(files.filter(mayBeNoCatalog), entries, options),
  ]) {
    problems.push(fileWarning('invalid-locale', path, explainUnknownLocale(pathInfo.unknownLocale!)));
  }
  problems.push(...emptyLocales(opened, entries));
  return entries;
}
