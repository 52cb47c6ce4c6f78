import { memoize } from '../support/memoize.js';
import { explain } from './explain.js';
import { type Problem, type ProblemCode, RichTextError } from './problem.js';

/** Reports a problem with `culprit`. Under `strict` it throws, so never call it in a `try` that swallows errors. */
export type Report = (code: ProblemCode, culprit: string, offset?: number) => void;

export interface ProblemOptions {
  /** Throws `RichTextError` for a problem, in place of calling `onProblem`. */
  strict?: boolean | undefined;
  /** Called during the render. The default warns once per problem, in development. */
  onProblem?: ((problem: Problem) => void) | undefined;
}

const warnOnce = /* @__PURE__ */ memoize((text) => {
  console.warn(text);
  return true;
}, 1_000_000);

/** The default `onProblem` in development: one console warning for each distinct problem. */
export function warnOf({ code, id, locale, message }: Problem): void {
  warnOnce(`[richtext-intl] ${code}${id ? ` (${locale})` : ''}: ${message}`);
}

/** A problem in a few words, as in `Missing value: name`. */
const inShort = (code: ProblemCode, culprit: string): string =>
  `${code[0]!.toUpperCase()}${code.slice(1).replace('-', ' ')}: ${culprit}`;

export function toProblem(
  code: ProblemCode,
  culprit: string,
  id?: string,
  locale?: string,
  offset?: number,
): Problem {
  const brief = culprit.slice(0, 200);
  const cause = process.env.NODE_ENV === 'production' ? inShort(code, brief) : explain(code, brief);
  // The text of `missing-message` names the id already.
  const namesId = id && code !== 'missing-message';
  return {
    code,
    message: namesId ? `In "${id}": ${cause}` : cause,
    ...(id && { id }),
    ...(locale && { locale }),
    ...(offset !== undefined && { offset }),
  };
}

export function createReport(options: ProblemOptions, id?: string, locale?: string): Report {
  return (code, culprit, offset) => {
    const problem = toProblem(code, culprit, id, locale, offset);
    if (options.strict) throw new RichTextError(problem);
    if (options.onProblem) options.onProblem(problem);
    else if (process.env.NODE_ENV !== 'production') warnOf(problem);
  };
}

/** Runs code that a user's value or function may make throw. A throw is reported, and gives `undefined`. */
export function attempt<T>(report: Report, name: string, run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    reportFailure(report, name, error);
    return undefined;
  }
}

export function reportFailure(report: Report, name: string, error: unknown): void {
  // Under `strict`, reporting a missing feature throws. The value is not at fault, so that error goes on unchanged.
  if (error instanceof RichTextError && error.code === 'missing-feature') throw error;
  report('invalid-value', `"${name}" (${causeOf(error)})`);
}

/** The message of a thrown value, which need not be an `Error`. */
export function causeOf(error: unknown): string {
  try {
    return String(error instanceof Error ? error.message || error.name : error);
  } catch {
    return process.env.NODE_ENV === 'production' ? '' : 'an error with no text';
  }
}
