import type { CharsetOf } from '../support/decode.js';
import type { EntryContent } from '../model/file-entry.js';
import type { FileLine } from '../model/raw-message.js';
import type { CatalogProblem, LoadOptions } from '../types.js';

export interface ReaderEntry extends EntryContent {
  /** Its id within its file. */
  readonly id: string;
  /** Where it starts in the file's text. */
  readonly offset: number;
  /** Only where the path alone does not tell. */
  readonly locale?: string;
  /** Goes before its id and namespace, to tell it from another module's entry. */
  readonly qualifier?: string;
  /** It serves only where no other entry has its id. */
  readonly isLastResort?: true;
}

export interface SourceFile {
  readonly options: LoadOptions;
  /** With `/` between its folders, and from the root of the disk where that is known. */
  readonly fullPath: string;
  /** What tells it from the other files of its locale. See `Place`. */
  readonly namespace: string;
  /** The folder that holds its folder. */
  readonly module: string;
  /** What the `namespaces` option puts before its ids. */
  readonly prefix: string;
  /** Whether its path or the `locale` option gives it a locale. */
  readonly hasLocale: boolean;
  /** Where it has none: the name in its path that stands for one, such as `jp`. */
  readonly unknownLocale: string | undefined;
  /** The text of the nearest file of the reader's `settingsName`. */
  readonly settings: string | undefined;
  /** Runs `read` on the text, which is decoded and has `\n` for line ends. `undefined` means that it is no catalog. */
  parse<T>(read: (text: string, file: SourceFile) => T | undefined): T | undefined;
  add(entries: Iterable<ReaderEntry>): void;
  /** Its locale. One that the file has `stated` wins over its path, and a `hinted` one serves where the path names none. */
  localeOf(own?: { stated?: string; hinted?: string }): string;
  readonly lineAt: (offset: number) => FileLine;
  /** Reports a fault, with what to change. The reader then goes on to the next entry. */
  readonly fail: (offset: number, message: string, id?: string, code?: 'syntax' | 'limit') => void;
  readonly warn: (
    offset: number,
    warning: Pick<CatalogProblem, 'code' | 'message' | 'id' | 'locale'>,
  ) => void;
}

/** A file's entries, before they are added to it. */
export interface FileEntries {
  readonly file: SourceFile;
  readonly entries: readonly ReaderEntry[];
}

/** A catalog format. To add one, write a reader and list it in `readers.ts`. */
export interface FormatReader {
  readonly extensions: readonly string[];
  /** Gets all the files of its format at once, since one file may tell how another is meant. */
  readonly read: (files: readonly SourceFile[], options: LoadOptions) => void;
  readonly charsetOf?: CharsetOf;
  /** The name of a file of settings, in a catalog's folder or above it. */
  readonly settingsName?: string;
  /** In a folder, other files have this extension too, so only a path that names a locale marks a catalog. */
  readonly needsLocale?: true;
  /** Its entries win over those of other formats, and are no duplicates of them. */
  readonly overrides?: true;
}

/** The `read` of a format whose files each stand alone. */
export const eachFile =
  (read: (text: string, file: SourceFile) => ReaderEntry[] | undefined): FormatReader['read'] =>
  (files) => {
    for (const file of files) file.add(file.parse(read) ?? []);
  };
