import type { EntriesById, FileEntry } from '../../model/file-entry.js';
import type { CatalogProblem, CatalogProblemCode } from '../../types.js';
import type { Outline } from '../outline.js';

/** One text of a catalog, as its file has it. */
export interface TextToCheck {
  readonly id: string;
  readonly text: string;
  /** The outline of the source locale's message, and that message's text as typed. */
  readonly source: Outline | undefined;
  readonly sourceText: string | undefined;
  /** `none` where the app has turned the library's tag parsing off. */
  readonly markup: 'tags' | 'none';
  /** Whether the call has a handler for a tag: the source has that tag, or the code or the library gives one. */
  readonly handles: (tag: string) => boolean;
}

export interface KeysToCheck {
  readonly locale: string;
  readonly entries: EntriesById;
  /** The entries of the locale's parents, such as `de` for `de-AT`. */
  readonly parents: readonly EntriesById[];
  readonly source: EntriesById | undefined;
  readonly sourceLocale: string;
  /** The library treats an empty text as missing. */
  readonly skipsEmpty: boolean;
}

export interface Misreading {
  readonly entry: FileEntry;
  /** Says what the reader gets, and how to fix the text. */
  readonly message: string;
  /** The codes under which the kit's own checks report the same fault. Those problems are dropped. */
  readonly replaces: readonly CatalogProblemCode[];
}

/** How another library reads a catalog, with its default settings. Each `explain…` is the message of a `misread`. */
export interface LibraryChecker {
  readonly placeholders: 'icu' | 'i18next';
  /** The tags that need no handler. */
  readonly ownTags: readonly string[];
  /** Set only for a library that shows an empty text instead of falling back. */
  readonly explainEmpty?: string;
  readonly explainUnhandled: (tag: string, text: TextToCheck) => string;
  /** Returns `undefined` where the library reads the text as the kit does. */
  readonly explainText: (text: TextToCheck) => string | undefined;
  /** Reports the texts that the library would not find under their keys. */
  readonly checkKeys?: (keys: KeysToCheck) => Iterable<Misreading>;
  /** Whether one of the loader's problems would harm only an app that ships the kit. */
  readonly affectsOnlyKit?: (problem: CatalogProblem) => boolean;
}
