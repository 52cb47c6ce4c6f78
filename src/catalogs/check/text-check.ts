import type { Formats } from '../../core/model/values.js';
import type { CatalogProblem } from '../types.js';
import type { Passing } from './app-code.js';
import type { Outline } from './outline.js';

/** What the checks know about a text's locale and about the app that shows it. */
export interface CheckContext {
  readonly locale: string;
  readonly formats: Formats | undefined;
  /** The source catalog's literal words in braces, which a translation may repeat. */
  readonly bracedWords: ReadonlySet<string>;
  readonly passingOf: (name: string) => Passing;
}

/** A translation and its source text. */
export interface TextComparison extends CheckContext {
  readonly translation: Outline;
  /** Has every value and tag that the translation may use. */
  readonly source: Outline;
  /** Has those that the translation should keep: the source, without the plural forms that the translation lacks. */
  readonly expected: Outline;
}

/** A problem in one text. The caller adds the message's id and locale. */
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
