/** The kinds of problem that rendering a message can meet. */
export type ProblemCode =
  | 'syntax'
  | 'unbalanced-tag'
  | 'unknown-tag'
  | 'unknown-image'
  | 'unknown-theme'
  | 'missing-value'
  | 'invalid-value'
  | 'missing-message'
  | 'invalid-locale'
  | 'invalid-selector'
  | 'invalid-style'
  | 'unknown-format'
  | 'unsafe-url'
  | 'load-failed'
  | 'missing-feature'
  | 'limit';

/** Something wrong with a message or its options. The reader still gets the best text there is. */
export interface Problem {
  code: ProblemCode;
  /** Names the message and the cause, and says what to change. Production builds leave the advice out. */
  message: string;
  id?: string;
  locale?: string;
  /** Where in the message, in UTF-16 code units. */
  offset?: number;
}

/** Thrown for a problem under `strict`, and by `compileMessage`. */
export class RichTextError extends Error {
  override name = 'RichTextError';
  declare readonly code: ProblemCode;
  declare readonly id?: string;
  declare readonly locale?: string;
  declare readonly offset?: number;

  constructor(problem: Problem) {
    super(problem.message);
    Object.assign(this, problem);
  }
}
