import type { Markup, Part } from '../../../core/model/syntax.js';
import type {
  ArgumentNode,
  Cases,
  PluralNode,
  SelectNode,
  TemplateNode,
} from '../../../core/model/template.js';
import { Refusal } from '../../../core/problems/refusal.js';
import { mapValues, type Writable } from '../../../core/support/objects.js';
import { applyMarkup } from '../apply-markup.js';
import { type ChoiceElement, type IcuElement, readElements, toFormat } from './icu-ast.js';
import { type Shielded, shieldIcu, unquote, unshieldName } from './icu-shield.js';

/** A message that is being parsed. Its text is taken from `source` by offset, since the AST has the shielded text. */
interface IcuInput {
  readonly source: string;
  readonly shielded: Shielded;
  readonly markup: Markup;
}

type Span = readonly [start: number, end: number];

const PLURAL_KEY = /^(=.*|zero|one|two|few|many)$/;
const BARE_PLACEHOLDER = /\{(\w+)\}/g;
const OTHER_PLACEHOLDER = /\{(?!\w+\})/;

/** Parses with intl-messageformat. Without `quoting`, as in ARB files, every apostrophe is text. */
export function parseIcu(source: string, markup: Markup, quoting = true): TemplateNode[] {
  if (!/[{']/.test(source)) return applyMarkup([source], markup);
  const shielded = shieldIcu(markup.shield?.(source) ?? source, quoting);
  const input = { source, shielded, markup };
  if (!OTHER_PLACEHOLDER.test(shielded.text)) return withBarePlaceholders(input);
  return toNodes(readElements(shielded.text, source), [0, source.length], input);
}

/** A fast path: most messages have only `{name}` placeholders, and calling the library costs more than reading those. */
function withBarePlaceholders(input: IcuInput): TemplateNode[] {
  const parts: Part[] = [];
  let done = 0;
  for (const { 0: typed, 1: name, index } of input.shielded.text.matchAll(BARE_PLACEHOLDER)) {
    addText(parts, [done, index], input);
    parts.push({ type: 'argument', name: name! });
    done = index + typed.length;
  }
  addText(parts, [done, input.source.length], input);
  return applyMarkup(parts, input.markup);
}

const spanOf = ({ location }: Pick<IcuElement, 'location'>): Span => [
  location!.start.offset,
  location!.end.offset,
];

/** Text outside `[from, to]` is left out. */
function toNodes(elements: readonly IcuElement[], [from, to]: Span, input: IcuInput): TemplateNode[] {
  const parts: Part[] = [];
  for (const element of elements) {
    const [start, end] = spanOf(element);
    if (!('value' in element)) parts.push({ type: 'pound' });
    else if (input.shielded.text[start] !== '{')
      addText(parts, [Math.max(start, from), Math.min(end, to)], input);
    else if ('options' in element) parts.push(toChoice(element, input));
    else parts.push(toArgument(element, input.source.slice(start, end)));
  }
  return applyMarkup(parts, input.markup);
}

function addText(parts: Part[], [start, end]: Span, { source, shielded }: IcuInput): void {
  let done = start;
  for (let offset = start; shielded.quotes.size && offset < end; offset++) {
    const quoteEnd = shielded.quotes.get(offset);
    if (!quoteEnd) continue;
    const text = unquote(source.slice(offset, quoteEnd));
    // An escaped apostrophe stays visible to the markup, where it may quote an attribute.
    parts.push(source.slice(done, offset), text === "'" ? text : { type: 'quoted', text });
    done = quoteEnd;
  }
  parts.push(source.slice(done, end));
}

function toArgument(element: Extract<IcuElement, { value: string }>, source: string): ArgumentNode {
  const name = unshieldName(element.value);
  if ('style' in element) return { type: 'argument', name, source, format: toFormat(element, source) };
  return source === `{${name}}` ? { type: 'argument', name } : { type: 'argument', name, source };
}

/** The span of a case's text: inside its braces, and without a leading and a trailing newline if it has both. */
function textOfCase([opener, afterCloser]: Span, source: string): Span {
  const [start, end] = [opener + 1, afterCloser - 1];
  if (source[start] !== '\n' && source[start] !== '\r') return [start, end];
  const text = source.slice(start, end);
  const first = /^\r?\n[ \t]*/.exec(text)?.[0];
  const last = first && /\r?\n[ \t]*$/.exec(text.slice(first.length))?.[0];
  return first && last ? [start + first.length, end - last.length] : [start, end];
}

function toChoice(element: ChoiceElement, input: IcuInput): SelectNode | PluralNode {
  const [start, end] = spanOf(element);
  const name = unshieldName(element.value);
  const source = input.source.slice(start, end);
  const cases = mapValues(element.options, (option) =>
    toNodes(option.value, textOfCase(spanOf(option), input.source), input),
  );

  const isPlural = 'pluralType' in element;
  // A plural with no valid key had its keys translated, so none of its cases can be trusted.
  const isUsable = cases.other || (isPlural && Object.keys(cases).some((key) => PLURAL_KEY.test(key)));
  if (!isUsable) throw new Refusal('syntax', 'missing other clause', end - 1);
  if (!isPlural) return { type: 'select', name, source, cases: unshieldKeys(cases) };

  const node = toPluralNode(name, cases.other ? cases : { ...cases, other: Object.values(cases).at(-1)! });
  node.source = source;
  if (element.offset) node.offset = element.offset;
  if (element.pluralType === 'ordinal') node.ordinal = true;
  if (!cases.other) node.lacksOther = true;
  return node;
}

const unshieldKeys = (cases: Cases): Cases =>
  Object.fromEntries(Object.entries(cases).map(([key, nodes]) => [unshieldName(key), nodes]));

/** A plural node, for the parser of any syntax to complete. */
export function toPluralNode(name: string, cases: Cases): Writable<PluralNode> {
  const hasExact = Object.keys(cases).some((key) => key[0] === '=');
  return hasExact ? { type: 'plural', name, cases, exact: true } : { type: 'plural', name, cases };
}
