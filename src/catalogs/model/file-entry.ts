import type { FileLine, RawMessage } from './raw-message.js';

/** The members that `ReaderEntry` and `FileEntry` share. */
export interface EntryContent {
  readonly raw: RawMessage;
  /** The note for translators. */
  readonly description?: string;
  readonly translatable?: false;
  /** The entry wins over a duplicate that is not preferred, whichever comes first. */
  readonly isPreferred?: boolean;
  /** The key may be another key plus a context, as in i18next. */
  readonly mayHaveContext?: true;
  /** A key on the entry's path has a dot of its own, which the id cannot tell from nesting. */
  readonly hasDotInKey?: true;
  /** The id of the message that this entry is a plural or gender form of. */
  readonly formOf?: string;
  /** The ids of the entries that this one selects among. */
  readonly forms?: readonly string[];
}

/** An entry with its file, line and locale. Its `id`, `formOf` and `forms` include the namespace. */
export interface FileEntry extends EntryContent, FileLine {
  readonly id: string;
  /** The id within the file, without a namespace. */
  readonly key: string;
  readonly namespace: string;
  /** The file's folder's parent, which identifies an Android module. */
  readonly module: string;
  readonly locale: string;
  /** Of two entries with one id, the higher priority wins, with no `duplicate-id`. */
  readonly priority: number;
}

/** The message of a `duplicate-id`. The default advice suits entries in files of different names. */
export const explainDuplicate = (
  loser: FileLine,
  advice = 'Remove one, or load with `namespaces`.',
): string => `The id has another text at ${loser.file}:${loser.line}, and this one wins. ${advice}`;

/** The entries of one locale, by id. */
export type EntriesById = ReadonlyMap<string, FileEntry>;
