import {
  isLiteralElement,
  isPoundElement,
  isSelectElement,
  type MessageFormatElement,
  _Parser as IcuParser,
} from '@formatjs/icu-messageformat-parser';
import type { TemplateNode } from '../../model/template.js';
import { checkDepth, Refusal, tooDeep } from '../../problems/refusal.js';
import { mapValues } from '../../support/objects.js';
import { applyMarkup } from '../apply-markup.js';
import { BLANK, type Markup, type Part } from '../syntax.js';
import { toFormat } from './icu-formats.js';
import { addLiteral, shieldElisions } from './icu-quoting.js';
import { toPluralNode } from './plural-node.js';

// vite.trim-icu.ts builds these into the parser: change both together.
const PARSER_OPTIONS = { ignoreTag: true, requiresOtherClause: true };

/** Parses with intl-messageformat's own parser. Without `quoting`, as in ARB files, every apostrophe is text. */
export function parseIcu(source: string, markup: Markup, quoting = true): TemplateNode[] {
  const marked = markup.shield?.(source) ?? source;
  const shielded = quoting ? shieldElisions(marked) : marked.replaceAll("'", BLANK);

  function toNodes(
    elements: readonly MessageFormatElement[],
    depth: number,
    inPlural: boolean,
  ): TemplateNode[] {
    checkDepth(depth);
    const parts: Part[] = [];
    for (const element of elements) {
      const { start, end } = element.location!;
      const typed = source.slice(start.offset, end.offset);
      if (isLiteralElement(element)) {
        addLiteral(parts, typed, shielded.slice(start.offset, end.offset), inPlural);
      } else parts.push(toPlaceholder(element, typed, depth));
    }
    return applyMarkup(parts, markup);
  }

  function toPlaceholder(element: MessageFormatElement, typed: string, depth: number): TemplateNode {
    if (isPoundElement(element)) return { type: 'pound' };
    const name = element.value;
    if ('options' in element) {
      const cases = mapValues(element.options, ({ value }) =>
        toNodes(value, depth + 1, !isSelectElement(element)),
      );
      if (isSelectElement(element)) return { type: 'select', name, source: typed, cases };
      const node = toPluralNode(name, cases);
      node.source = typed;
      if (element.offset) node.offset = element.offset;
      if (element.pluralType === 'ordinal') node.ordinal = true;
      return node;
    }
    if ('style' in element)
      return { type: 'argument', name, source: typed, format: toFormat(element, typed) };
    return typed === `{${name}}` ? { type: 'argument', name } : { type: 'argument', name, source: typed };
  }

  return /[{']/.test(shielded) ? toNodes(parseOrRefuse(shielded), 0, false) : applyMarkup([source], markup);
}

/** The package's `parse` is this class, and a table of error names that the browser can do without. */
function parseOrRefuse(source: string): MessageFormatElement[] {
  let result;
  try {
    result = new IcuParser(source, PARSER_OPTIONS).parse();
  } catch {
    // It returns every fault that it finds, but has no limit on nesting, and recurses until the stack ends.
    throw tooDeep();
  }
  if (!result.err) return result.val;
  const { start, end } = result.err.location;
  throw new Refusal(
    'syntax',
    `icu${result.err.kind}: ${source.slice(start.offset, end.offset)}`,
    start.offset,
  );
}
