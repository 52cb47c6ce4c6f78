import type { FileLine, RawMessage } from './raw-message.js';

/** What an entry has, both as its reader gives it and once its file has added to it. */
export interface EntryContent {
  readonly raw: RawMessage;
  /** Its note for translators. */
  readonly description?: string;
  readonly translatable?: false;
  /** It wins over a duplicate that is not preferred, wherever that stands. */
  readonly isPreferred?: boolean;
  /** Its key may be another key with a context, as in i18next. */
  readonly mayHaveContext?: true;
  /** A key on the way to it has a dot of its own, which the id does not tell from nesting. */
  readonly hasDotInKey?: true;
  /** The id whose plural or gender form it is. */
  readonly formOf?: string;
  /** The ids of the entries that it chooses among. */
  readonly forms?: readonly string[];
}

/** An entry, with all that its file adds. Its `formOf` and `forms` are full ids. */
export interface FileEntry extends EntryContent, FileLine {
  readonly id: string;
  /** Its id within its file. */
  readonly key: string;
  readonly namespace: string;
  /** The folder that holds the folder of its file. */
  readonly module: string;
  readonly locale: string;
  /** Of two entries for one id, the higher wins, and neither is a duplicate. */
  readonly priority: number;
}

/** The default advice is for entries in files of different names. */
export const explainDuplicate = (
  loser: FileLine,
  advice = 'Remove one, or load with `namespaces`.',
): string => `The id has another text at ${loser.file}:${loser.line}, and this one wins. ${advice}`;
