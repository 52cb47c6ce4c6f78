import type { CharsetOf } from '../support/decode.js';
import type { EntryContent } from '../model/file-entry.js';
import type { FileLine } from '../model/raw-message.js';
import type { CatalogProblem, LoadOptions } from '../types.js';

/** A catalog entry, as a format's reader returns it. */
export interface ReaderEntry extends EntryContent {
  /** The id within the file, without a namespace. */
  readonly id: string;
  /** The offset of the entry in the file's text. */
  readonly offset: number;
  /** Set only where the file's path does not decide the locale. */
  readonly locale?: string;
  /** A prefix for the id and its namespace, which tells the entry from another Android module's. */
  readonly qualifier?: string;
  /** The entry is used only if no other has its id. */
  readonly isLastResort?: true;
}

/** A catalog file, as a format's reader sees it. */
export interface SourceFile {
  readonly options: LoadOptions;
  /** The absolute path where that is known, always with `/`. */
  readonly fullPath: string;
  /** The name that tells the file from the others of its locale. See `PathInfo`. */
  readonly namespace: string;
  /** The folder two levels up, which identifies an Android module. */
  readonly module: string;
  /** What the `namespaces` option puts before the file's ids. */
  readonly prefix: string;
  /** Whether the path or the `locale` option gives the file a locale. */
  readonly hasLocale: boolean;
  /** Without a locale: the unknown name that the path has instead, such as `jp`. */
  readonly unknownLocale: string | undefined;
  /** The text of the nearest file named by the reader's `settingsName`. */
  readonly settings: string | undefined;
  /** Calls `read` with the decoded text, whose line ends are `\n`. `read` returns `undefined` if the file is no catalog. */
  parse<T>(read: (text: string, file: SourceFile) => T | undefined): T | undefined;
  add(entries: Iterable<ReaderEntry>): void;
  /** The file's locale. A `stated` one wins over the path, and a `hinted` one applies only if the path names none. */
  localeOf(own?: { stated?: string; hinted?: string }): string;
  readonly lineAt: (offset: number) => FileLine;
  /** Reports an error, whose message says what to change. The reader should go on to the next entry. */
  readonly fail: (offset: number, message: string, id?: string, code?: 'syntax' | 'limit') => void;
  readonly warn: (
    offset: number,
    warning: Pick<CatalogProblem, 'code' | 'message' | 'id' | 'locale'>,
  ) => void;
}

/** A file, and the entries that are about to be added to it. */
export interface FileEntries {
  readonly file: SourceFile;
  readonly entries: readonly ReaderEntry[];
}

/** A catalog format. To add one, write a reader and list it in `readers.ts`. */
export interface FormatReader {
  readonly extensions: readonly string[];
  /** Gets all the files of the format at once, since one file may show how to read another. */
  readonly read: (files: readonly SourceFile[], options: LoadOptions) => void;
  readonly charsetOf?: CharsetOf;
  /** The name of a settings file to look for, in a catalog's folder or above it. */
  readonly settingsName?: string;
  /** Files that are no catalogs have this extension too, so in a folder only a path that names a locale is read. */
  readonly needsLocale?: true;
  /** The format's entries win over those of other formats, with no `duplicate-id`. */
  readonly overrides?: true;
}

/** Makes the `read` of a format whose files are independent of each other. */
export const eachFile =
  (read: (text: string, file: SourceFile) => ReaderEntry[] | undefined): FormatReader['read'] =>
  (files) => {
    for (const file of files) file.add(file.parse(read) ?? []);
  };
