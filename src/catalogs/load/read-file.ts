import { languageOf } from '../../core/locale/language.js';
import { explain } from '../../core/problems/explain.js';
import { firstWhere } from '../../core/support/first-where.js';
import { decode } from '../support/decode.js';
import type { RawMessage, FileLine } from '../model/raw-message.js';
import { groupBy } from '../support/group-by.js';
import type { Place } from '../locales/locale-from-path.js';
import type { Entry, Reader, SourceFile } from '../formats/reader.js';
import type { CatalogProblem, LoadOptions } from '../types.js';

export const MAX_FILE_SIZE = 50_000_000;

export interface CatalogFile {
  readonly path: string;
  /** The path from the root of the disk, where that is known. */
  readonly fullPath?: string;
  readonly content: string | Uint8Array;
  readonly reader: Reader;
  readonly place: Place;
  /** The user named this very file, so it is a fault if it is no catalog. */
  readonly isNamed: boolean;
  /** The text of the nearest file of the reader's `settingsName`. */
  readonly settings?: string;
}

/** An entry, with all that its file adds. Its `formOf` and `forms` are full ids. */
export interface FileEntry
  extends FileLine, Pick<Entry, 'translatable' | 'isPreferred' | 'formOf' | 'forms'> {
  readonly id: string;
  /** Its id within its file. */
  readonly key: string;
  readonly namespace: string;
  /** The folder that holds the folder of its file. */
  readonly module: string;
  readonly locale: string;
  readonly raw: RawMessage;
  /** Of two entries for one id, the higher wins, and neither is a duplicate. */
  readonly priority: number;
}

export const fileProblem = (
  code: CatalogProblem['code'],
  file: string,
  message: string,
  line = 1,
): CatalogProblem => ({
  code,
  severity: 'error',
  message,
  file,
  line,
});

export const tooLarge = (file: string): CatalogProblem =>
  fileProblem('limit', file, `The file is over ${MAX_FILE_SIZE / 1e6} MB. Split it.`);

export const hasLocale = (place: Place, options: LoadOptions): boolean =>
  Boolean(place.locale || place.isBase || options.locale);

/** A file as its reader sees it. It turns offsets into lines, and keys into ids. */
class OpenFile implements SourceFile {
  readonly entries: FileEntry[] = [];
  readonly path: string;
  readonly fullPath: string;
  readonly namespace: string;
  readonly module: string;
  readonly prefix: string;
  readonly hasLocale: boolean;
  readonly settings: string | undefined;
  readonly #lineEnds: number[] = [];
  readonly #refusedLocales = new Set<string>();

  constructor(
    readonly file: CatalogFile,
    private readonly text: string,
    readonly options: LoadOptions,
    private readonly problems: CatalogProblem[],
  ) {
    this.path = file.path;
    this.fullPath = (file.fullPath ?? file.path).replaceAll('\\', '/');
    this.namespace = file.place.namespace;
    this.module = this.fullPath.split('/').slice(0, -2).join('/');
    this.prefix = options.namespaces && this.namespace ? `${this.namespace}.` : '';
    this.hasLocale = hasLocale(file.place, options);
    this.settings = file.settings;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.#lineEnds.push(end);
  }

  lineAt = (offset: number): FileLine => ({
    file: this.path,
    line: firstWhere(this.#lineEnds, (end) => end >= offset) + 1,
  });

  fail: SourceFile['fail'] = (offset, message, id) => {
    this.problems.push({ code: 'syntax', severity: 'error', message, ...this.#about(offset, id) });
  };

  warn: SourceFile['warn'] = (offset, warning) => {
    this.problems.push({ ...warning, severity: 'warning', ...this.#about(offset, warning.id) });
  };

  #about(offset: number, id: string | undefined): Partial<CatalogProblem> {
    return { ...this.lineAt(offset), ...(id && { id: this.prefix + id }) };
  }

  parse<T>(read: (text: string, file: SourceFile) => T | undefined): T | undefined {
    try {
      const content = read(this.text, this);
      if (content === undefined && this.file.isNamed) this.fail(0, 'The file holds no catalog of messages.');
      return content;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.problems.push(
        fileProblem('limit', this.path, 'The file is nested too deeply to read. Flatten it.'),
      );
      return undefined;
    }
  }

  localeOf({ stated, hinted }: { stated?: string; hinted?: string } = {}): string {
    const { sourceLocale = 'en', locale: given } = this.options;
    const { isNamed, place } = this.file;
    const fromPath = place.isBase ? sourceLocale : place.locale;
    const bestFirst = [isNamed ? given : undefined, stated, fromPath, hinted, given];
    return bestFirst.find((spelling) => spelling !== undefined) ?? sourceLocale;
  }

  add(entries: Iterable<Entry>): void {
    const { place, reader } = this.file;
    const { namespace, module } = this;
    const usualLocale = this.localeOf();
    const usualPriority = (place.isBase ? 1 : 3) + (reader.overrides ? 1 : 0);
    for (const entry of entries) {
      const { id: key, raw, translatable, isPreferred, locale: spelling = usualLocale } = entry;
      const { file, line } = this.lineAt(entry.offset);
      const locale = languageOf(spelling)?.tag;
      if (!locale) {
        this.#refuseLocale(spelling, line);
        continue;
      }
      const prefix = entry.qualifier ? `${entry.qualifier}.${this.prefix}` : this.prefix;
      this.entries.push({
        id: prefix + key,
        key,
        namespace,
        module,
        locale,
        file,
        line,
        raw,
        translatable,
        isPreferred,
        formOf: entry.formOf === undefined ? undefined : prefix + entry.formOf,
        forms: entry.forms?.map((form) => prefix + form),
        priority: entry.isStandIn ? 0 : usualPriority,
      });
    }
  }

  #refuseLocale(spelling: string, line: number): void {
    if (this.#refusedLocales.has(spelling)) return;
    this.#refusedLocales.add(spelling);
    this.problems.push(fileProblem('invalid-locale', this.path, explain('invalid-locale', spelling), line));
  }
}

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
  return decoded.text.trim() ? [new OpenFile(file, decoded.text, options, problems)] : [];
}

/** The entries of some files, in the files' order. */
export function readFiles(
  files: readonly CatalogFile[],
  options: LoadOptions,
  problems: CatalogProblem[],
): FileEntry[] {
  const opened = files.flatMap((file) => open(file, options, problems));
  for (const [reader, ofFormat] of groupBy(opened, ({ file }) => file.reader)) reader.read(ofFormat, options);
  return opened.flatMap(({ entries }) => entries);
}
