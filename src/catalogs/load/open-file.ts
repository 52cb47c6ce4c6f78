import { localeInfoOf } from '../../core/locale/locale-info.js';
import { explain } from '../../core/problems/explain.js';
import { MAX_DEPTH } from '../../core/problems/refusal.js';
import { firstWhere } from '../../core/support/first-where.js';
import type { ReaderEntry, SourceFile } from '../formats/reader.js';
import type { FileEntry } from '../model/file-entry.js';
import type { FileLine } from '../model/raw-message.js';
import type { CatalogProblem, LoadOptions } from '../types.js';
import { type CatalogFile, fileProblem, hasLocale } from './catalog-file.js';

/** The `SourceFile` that a format's reader gets. It turns offsets into lines, and keys into ids. */
export class OpenFile implements SourceFile {
  readonly entries: FileEntry[] = [];
  /** The keys of the entries that were skipped because the file's locale is unknown. */
  readonly skippedKeys: string[] = [];
  readonly fullPath: string;
  readonly namespace: string;
  readonly module: string;
  readonly prefix: string;
  readonly isEmpty: boolean;
  readonly hasLocale: boolean;
  readonly unknownLocale: string | undefined;
  readonly settings: string | undefined;
  readonly #lineEnds: number[] = [];
  readonly #refusedLocales = new Set<string>();

  constructor(
    readonly file: CatalogFile,
    private readonly text: string,
    readonly options: LoadOptions,
    private readonly problems: CatalogProblem[],
  ) {
    this.fullPath = (file.fullPath ?? file.path).replaceAll('\\', '/');
    this.namespace = file.pathInfo.namespace;
    this.module = this.fullPath.split('/').slice(0, -2).join('/');
    this.prefix = options.namespaces && this.namespace ? `${this.namespace}.` : '';
    this.isEmpty = !text.trim();
    this.hasLocale = hasLocale(file.pathInfo, options);
    this.unknownLocale = this.hasLocale ? undefined : file.pathInfo.unknownLocale;
    this.settings = file.settings;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.#lineEnds.push(end);
  }

  lineAt = (offset: number): FileLine => ({
    file: this.file.path,
    line: firstWhere(this.#lineEnds, (end) => end >= offset) + 1,
  });

  fail: SourceFile['fail'] = (offset, message, id, code = 'syntax') => {
    this.problems.push({ code, severity: 'error', message, ...this.#about(offset, id) });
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
      const message = `The file is nested far deeper than the limit of ${MAX_DEPTH}. Flatten it.`;
      this.problems.push(fileProblem('limit', this.file.path, message));
      return undefined;
    }
  }

  localeOf({ stated, hinted }: { stated?: string; hinted?: string } = {}): string {
    const { sourceLocale = 'en', locale: given } = this.options;
    const { isNamed, pathInfo } = this.file;
    const fromPath = pathInfo.isBase ? sourceLocale : pathInfo.locale;
    const bestFirst = [isNamed ? given : undefined, stated, fromPath, hinted, given, this.unknownLocale];
    return bestFirst.find((spelling) => spelling !== undefined) ?? sourceLocale;
  }

  add(entries: Iterable<ReaderEntry>): void {
    const { pathInfo, reader } = this.file;
    const { namespace, module } = this;
    const usualLocale = this.localeOf();
    const usualPriority = (pathInfo.isBase ? 1 : 3) + (reader.overrides ? 1 : 0);
    for (const entry of entries) {
      const { id: key, raw, description, translatable, isPreferred, locale: spelling = usualLocale } = entry;
      const { file, line } = this.lineAt(entry.offset);
      const locale = this.#tagOf(spelling, key, line);
      if (!locale) continue;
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
        description,
        translatable,
        isPreferred,
        mayHaveContext: entry.mayHaveContext,
        hasDotInKey: entry.hasDotInKey,
        formOf: entry.formOf === undefined ? undefined : prefix + entry.formOf,
        forms: entry.forms?.map((form) => prefix + form),
        priority: entry.isLastResort ? 0 : usualPriority,
      });
    }
  }

  /** The BCP 47 tag of an entry's locale. For an unknown or invalid locale, records the entry as skipped. */
  #tagOf(spelling: string, key: string, line: number): string | undefined {
    if (spelling === this.unknownLocale) {
      this.skippedKeys.push(key);
      return undefined;
    }
    const tag = localeInfoOf(spelling)?.tag;
    if (!tag && !this.#refusedLocales.has(spelling)) {
      this.#refusedLocales.add(spelling);
      this.problems.push(
        fileProblem('invalid-locale', this.file.path, explain('invalid-locale', spelling), line),
      );
    }
    return tag;
  }
}
