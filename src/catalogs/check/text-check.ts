import type { Formats } from '../../core/model/values.js';
import type { CatalogProblem } from '../types.js';
import type { Passing } from './app-code.js';
import type { Outline } from './outline.js';

/** Where a text is going to be used. */
export interface CheckContext {
  readonly locale: string;
  readonly formats: Formats | undefined;
  /** See `bracedWordsIn`. */
  readonly bracedWords: ReadonlySet<string>;
  readonly passingOf: (name: string) => Passing;
}

/** A translation beside its source. */
export interface TextComparison extends CheckContext {
  readonly translation: Outline;
  /** All that the translation may use. */
  readonly source: Outline;
  /** What it should keep: the source, less the plural forms that the translation does without. */
  readonly expected: Outline;
}

/** A problem that has yet to be told its message's id and locale. */
export type TextProblem = Pick<CatalogProblem, 'code' | 'severity' | 'message'>;

export const error = (code: TextProblem['code'], message: string): TextProblem => ({
  code,
  severity: 'error',
  message,
});

export const warning = (code: TextProblem['code'], message: string): TextProblem => ({
  code,
  severity: 'warning',
  message,
});

export const EMPTY_SOURCE: TextProblem = /* @__PURE__ */ warning(
  'empty-message',
  'The source text is empty, so a reader sees the id. Write it, or set `keepEmpty` (--keep-empty).',
);
