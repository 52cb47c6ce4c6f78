import type { FileEntry } from '../../model/file-entry.js';
import type { CatalogProblem, CatalogProblemCode } from '../../types.js';
import type { Outline } from '../outline.js';

/** One text of a catalog, as its file has it. */
export interface TextToCheck {
  readonly id: string;
  readonly text: string;
  /** The source locale's message, and its text as typed. */
  readonly source: Outline | undefined;
  readonly sourceText: string | undefined;
  /** `none` stands for an app that has its library read no tags. */
  readonly markup: 'tags' | 'none';
  /** Whether the call has a handler for a tag: the source has that tag, or the code or the library gives one. */
  readonly handles: (tag: string) => boolean;
}

/** The entries of one locale, by id. */
export type EntriesById = ReadonlyMap<string, FileEntry>;

export interface KeysToCheck {
  readonly locale: string;
  readonly entries: EntriesById;
  /** Those of the locale's parents, such as `de` for `de-AT`. */
  readonly parents: readonly EntriesById[];
  readonly source: EntriesById | undefined;
  readonly sourceLocale: string;
  /** The library passes over an empty text. */
  readonly skipsEmpty: boolean;
}

export interface Misreading {
  readonly entry: FileEntry;
  /** What the reader gets, and the mend. */
  readonly message: string;
  /** The kit's own codes for the same fault, which need no second report. */
  readonly replaces: readonly CatalogProblemCode[];
}

/** How another library reads a catalog, with its default settings. Each `explain` gives a `misread`'s message. */
export interface LibraryChecker {
  readonly placeholders: 'icu' | 'i18next';
  /** The tags that need no handler. */
  readonly ownTags: readonly string[];
  /** Only for a library that shows an empty text, and does not fall back. */
  readonly explainEmpty?: string;
  readonly explainUnhandled: (tag: string, text: TextToCheck) => string;
  /** Gives `undefined` where the library reads the text as the kit does. */
  readonly explainText: (text: TextToCheck) => string | undefined;
  /** The texts that the library does not find under their keys. */
  readonly checkKeys?: (keys: KeysToCheck) => Iterable<Misreading>;
  /** Whether one of the loader's problems would harm only an app that ships the kit. */
  readonly affectsOnlyKit?: (problem: CatalogProblem) => boolean;
}
