import type { CompiledMessage, TemplateNode } from '../../core/model/template.js';
import { toCompiled } from '../../core/model/version.js';
import { explain } from '../../core/problems/explain.js';
import { type Problem, RichTextError } from '../../core/problems/problem.js';
import { checkLength, Refusal } from '../../core/problems/refusal.js';
import { markupOf, parseMessage } from '../../features/parser/parse-message.js';
import { hasSpecifier } from '../../features/parser/placeholders/printf.js';
import { i18nextSyntax } from '../formats/i18next/i18next-syntax.js';
import type { RawText, SyntaxContext } from '../model/raw-message.js';
import type { CatalogSyntax, LoadOptions } from '../types.js';

/** A `Refusal` as a problem, always with its full explanation: this code is in no app's bundle. Rethrows other errors. */
export function refusalToProblem(error: unknown): Problem {
  if (!(error instanceof Refusal)) throw error;
  const { code, message, offset } = error;
  return { code, message: explain(code, message), ...(offset !== undefined && { offset }) };
}

/** Parses a text without its catalog, and reports nothing. `include` stands in for the entries that it refers to. */
export function parseAlone(
  { text, syntax }: RawText,
  { markup, sourceLocale = 'en' }: LoadOptions,
  include: SyntaxContext['include'],
): readonly TemplateNode[] {
  checkLength(text.length);
  return syntax.parse(text, {
    markup: markupOf({ markup }),
    locale: sourceLocale,
    firstIndex: 0,
    bindingOf: () => undefined,
    variable: () => '',
    include,
    report() {},
  });
}

function refuseNesting(): never {
  throw new Refusal('syntax', 'it nests another message with $t(), so it must be read with its file');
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
    if (placeholders === 'i18next')
      return toCompiled(parseAlone({ text: message, syntax: i18nextSyntax }, { markup }, refuseNesting));
    return parseMessage(message, { placeholders, markup }, isPrintf ? 'array' : 'object');
  } catch (error) {
    throw new RichTextError(refusalToProblem(error));
  }
}
