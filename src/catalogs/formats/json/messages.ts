import type { CompiledMessage } from '../../../core/model/template.js';
import { type RawMessage, PLURAL_CATEGORIES, type Syntax } from '../../model/raw-message.js';
import { quotedIcu } from '../flutter/flutter-syntax.js';
import { isFormatJsAst, printAst } from './formatjs-ast.js';
import { type JsonNode, type JsonTree, type Member, memberOf, membersOf, stringOf, valueOf } from './tree.js';
import type { Entry, SourceFile } from '../reader.js';

/** The place of one message in a JSON file. */
export interface Leaf {
  readonly id: string;
  readonly offset: number;
  readonly value: JsonNode;
  /** The object around `value` that holds notes for translators. */
  readonly wrapper?: JsonNode;
}

const isCompiled = (node: JsonNode): boolean =>
  memberOf(node, 'version')?.type === 'number' && memberOf(node, 'nodes') !== undefined;

/** `null` is a text that is yet to be translated. */
const isText = ({ type }: JsonNode): boolean => type === 'string' || type === 'null';

/** Lokalise writes a plural as its forms. */
export function isPlural(node: JsonNode): boolean {
  const forms = membersOf(node);
  return (
    forms.length > 0 &&
    forms.every(({ key, value }) => PLURAL_CATEGORIES.includes(key) && value.type === 'string')
  );
}

/** The text in an object that is one message: under `textKey`, or under FormatJS's `defaultMessage`. */
function textIn(node: JsonNode, textKey: string | undefined): JsonNode | undefined {
  const wrapped = textKey ? memberOf(node, textKey) : undefined;
  if (wrapped && (isText(wrapped) || isPlural(wrapped))) return wrapped;
  const message = memberOf(node, 'defaultMessage');
  return message && (isText(message) || isFormatJsAst(message)) ? message : undefined;
}

/** Every message among some members, under its dotted id. */
export function leavesOf(members: readonly Member[], { isDamaged }: JsonTree, textKey?: string): Leaf[] {
  const leaves: Leaf[] = [];
  function visit(id: string, offset: number, value: JsonNode): void {
    const text = value.type === 'object' ? textIn(value, textKey) : undefined;
    if (text) {
      if (!isDamaged(text)) leaves.push({ id, offset, value: text, wrapper: value });
    } else if (value.type === 'object' && !isCompiled(value)) {
      for (const member of membersOf(value)) visit(`${id}.${member.key}`, member.offset, member.value);
    } else if (value.type === 'array' && !isFormatJsAst(value)) {
      value.children?.forEach((item, index) => visit(`${id}.${index}`, item.offset, item));
    } else if (value.type !== 'string' || !isDamaged(value)) leaves.push({ id, offset, value });
  }
  for (const { key, offset, value } of members) visit(key, offset, value);
  return leaves;
}

function toRaw({ value, wrapper }: Leaf, syntax: Syntax): RawMessage | undefined {
  if (isText(value)) return { text: stringOf(value) ?? '', syntax };
  if (value.type === 'array') {
    const text = printAst(valueOf(value));
    return text === undefined ? undefined : { text, syntax: quotedIcu };
  }
  // i18next shows a number or a boolean as it is.
  if (value.type !== 'object')
    return syntax.placeholders === 'i18next' ? { text: String(value.value), syntax } : undefined;
  if (!wrapper) return { compiled: valueOf(value) as CompiledMessage };
  const forms = membersOf(value).flatMap(({ key, value: form }) => {
    const text = stringOf(form);
    return text ? [[key, { text, syntax }] as const] : [];
  });
  return { forms: Object.fromEntries(forms) };
}

/** A leaf's entry, or none where its value is no message. */
export function toEntry(leaf: Leaf, syntax: Syntax, { fail }: SourceFile): Entry | [] {
  const { id, offset, value } = leaf;
  const raw = toRaw(leaf, syntax);
  if (raw) return { id, offset, raw };
  if (value.type === 'array') fail(offset, 'The compiled FormatJS message is damaged. Compile it again.', id);
  else fail(offset, `The value is a ${value.type}, not a message. Put it in quotes.`, id);
  return [];
}
