import type { Markup, Placeholders, SyntaxOptions, ValuesShape } from '../../core/model/syntax.js';
import type { CompiledMessage, TemplateNode } from '../../core/model/template.js';
import { toCompiled } from '../../core/model/version.js';
import { checkLength, Refusal } from '../../core/problems/refusal.js';
import { own } from '../../core/support/objects.js';
import { applyMarkup } from './apply-markup.js';
import { braces } from './markups/braces.js';
import { tags } from './markups/tags.js';
import { parseIcu } from './placeholders/icu.js';
import { hasSpecifier, parsePrintf } from './placeholders/printf.js';

const MARKUPS: Record<string, Markup> = { tags, braces, none: { tokenize: (text) => [text] } };

const PLACEHOLDERS: Record<Placeholders, (source: string, markup: Markup) => TemplateNode[]> = {
  icu: parseIcu,
  printf: parsePrintf,
  none: (source, markup) => applyMarkup([source], markup),
};

/** A message as it is stored. Throws a `Refusal` for one that cannot be read. */
export const parseMessage = (source: string, options: SyntaxOptions, shape: ValuesShape): CompiledMessage =>
  toCompiled(parseNodes(source, options, shape));

/** A message's nodes, which need no version until they are stored. Throws a `Refusal`. */
export function parseNodes(source: string, options: SyntaxOptions, shape: ValuesShape): TemplateNode[] {
  checkLength(source.length);
  const markup = markupOf(options);
  const parse = own(PLACEHOLDERS, options.placeholders ?? guessPlaceholders(source, markup, shape));
  if (!parse) throw new Refusal('syntax', 'unknown placeholders');
  return parse(source, markup);
}

export function markupOf({ markup = 'tags' }: SyntaxOptions): Markup {
  const found = typeof markup === 'string' ? own(MARKUPS, markup) : markup;
  if (!found?.tokenize) throw new Refusal('syntax', 'unknown markup');
  return found;
}

function guessPlaceholders(source: string, markup: Markup, shape: ValuesShape): Placeholders {
  if (markup === braces) return shape === 'object' ? 'none' : 'printf';
  if (shape === 'object') return 'icu';
  const looksLikeIcu = shape === 'count' ? source.includes('{') : /\{\s*\d+\s*[,}]/.test(source);
  return looksLikeIcu && !hasSpecifier(source) ? 'icu' : 'printf';
}
