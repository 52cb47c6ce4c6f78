import type { CompiledMessage } from '../../core/model/template.js';
import { toCompiled } from '../../core/model/version.js';
import { markupOf, parseMessage } from '../../features/parser/parse-message.js';
import { hasSpecifier } from '../../features/parser/placeholders/printf.js';
import { explain } from '../../core/problems/explain.js';
import { type Problem, RichTextError } from '../../core/problems/problem.js';
import { checkLength, Refusal } from '../../core/problems/refusal.js';
import { i18nextSyntax } from '../formats/i18next/i18next-syntax.js';
import type { CatalogSyntax } from '../types.js';

/** Tools always give the long text of a problem: it costs the browser nothing. */
export function refusalToProblem(error: unknown): Problem {
  if (!(error instanceof Refusal)) throw error;
  const { code, message, offset } = error;
  return { code, message: explain(code, message), ...(offset !== undefined && { offset }) };
}

/** A lone message has no catalog for `$t()` to look in, and no list of problems to add to. */
function compileI18next(message: string, markup: CatalogSyntax['markup']): CompiledMessage {
  checkLength(message.length);
  const refuse = (): never => {
    throw new Refusal('syntax', 'it takes in another message, and so must be read with its file');
  };
  const context = { markup: markupOf({ markup }), locale: 'en', bindingOf: () => undefined, firstIndex: 0 };
  return toCompiled(
    i18nextSyntax.parse(message, { ...context, include: refuse, variable: refuse, report() {} }),
  );
}

/**
 * Parses one message into plain JSON, which `richtext-intl/runtime` can render.
 * With no `placeholders`, it is printf if it has a specifier and no ICU placeholder.
 * Throws `RichTextError` for a message that cannot be parsed.
 */
export function compileMessage(
  message: string,
  { placeholders, markup }: CatalogSyntax = {},
): CompiledMessage {
  const isPrintf = hasSpecifier(message) && !/\{\s*[\p{L}\p{N}_]+\s*[,}]/u.test(message);
  try {
    if (placeholders === 'i18next') return compileI18next(message, markup);
    return parseMessage(message, { placeholders, markup }, isPrintf ? 'array' : 'object');
  } catch (error) {
    throw new RichTextError(refusalToProblem(error));
  }
}
