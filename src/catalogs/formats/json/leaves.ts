import type { CompiledMessage } from '../../../core/model/template.js';
import { MAX_DEPTH } from '../../../core/problems/refusal.js';
import { printAst } from '../../../features/parser/placeholders/formatjs-ast.js';
import { type RawMessage, type Syntax, UNTRANSLATED } from '../../model/raw-message.js';
import type { ReaderEntry, SourceFile } from '../reader.js';
import { quotedIcu } from '../syntaxes.js';
import {
  arrayItems,
  type JsonNode,
  type Member,
  memberValue,
  membersOf,
  stringOf,
  toPlainJson,
} from './nodes.js';
import type { JsonTree } from './parse-json.js';
import { DEFAULT_KEY, descriptionIn, isFormatJsAst, wrappedText, type Wrapping } from './wrappers.js';

/** One message in a JSON file. */
export interface Leaf {
  readonly id: string;
  readonly offset: number;
  readonly value: JsonNode;
  /** The object around `value` that holds notes for translators. */
  readonly wrapper?: JsonNode;
  readonly hasDotInKey?: true;
}

/** A parsed JSON file. */
export interface Document {
  readonly file: SourceFile;
  readonly tree: JsonTree;
  /** The root's members, without those that hold no messages, such as `$schema`. */
  readonly members: readonly Member[];
}

/** Every id in a group repeats the group's id, so a long one would make a small file take much memory. */
const MAX_GROUP_ID_LENGTH = 1000;
const TOO_DEEP = `The group is nested deeper than ${MAX_DEPTH}, or its id is over ${MAX_GROUP_ID_LENGTH} characters, so its messages are left out. Flatten it.`;

const isCompiled = (node: JsonNode): boolean =>
  memberValue(node, 'version')?.type === 'number' && memberValue(node, 'nodes') !== undefined;

/** The members of a group of messages, or `undefined` for any other value. */
function contentsOf(value: JsonNode): readonly Member[] | undefined {
  if (value.type === 'object') return isCompiled(value) ? undefined : membersOf(value);
  return value.type === 'array' && !isFormatJsAst(value) ? arrayItems(value) : undefined;
}

/** Every message of a document, under its dotted id. */
export function leavesOf({ file, tree, members }: Document, wrapping?: Wrapping): Leaf[] {
  const leaves: Leaf[] = [];
  function visit(id: string, { offset, value }: Member, depth: number): void {
    const text = value.type === 'object' ? wrappedText(value, wrapping)?.value : undefined;
    const hasDotInKey = id.split('.').length > depth ? true : undefined;
    const contents = text ? undefined : contentsOf(value);
    if (text) {
      if (!tree.isDamaged(text)) leaves.push({ id, offset, value: text, wrapper: value, hasDotInKey });
    } else if (!contents) {
      if (value.type !== 'string' || !tree.isDamaged(value)) leaves.push({ id, offset, value, hasDotInKey });
    } else if (depth > MAX_DEPTH || id.length > MAX_GROUP_ID_LENGTH) file.fail(offset, TOO_DEEP, id, 'limit');
    else for (const member of contents) visit(`${id}.${member.key}`, member, depth + 1);
  }
  for (const member of members) visit(member.key, member, 1);
  return leaves;
}

/**
 * A partly translated group may hold only a "defaultMessage", and so look like a wrapper. This makes it a group again
 * where another locale's file has it as one.
 */
export function withSameGroups(sets: readonly (readonly Leaf[])[]): (readonly Leaf[])[] {
  const ending = `.${DEFAULT_KEY}`;
  const groups = new Set(
    sets.flat().flatMap(({ id }) => (id.endsWith(ending) ? id.slice(0, -ending.length) : [])),
  );
  const unwrap = (leaf: Leaf): Leaf | Leaf[] =>
    leaf.wrapper && groups.has(leaf.id)
      ? membersOf(leaf.wrapper).map(({ key, offset, value }) => ({ id: `${leaf.id}.${key}`, offset, value }))
      : leaf;
  return sets.map((leaves) => leaves.flatMap(unwrap));
}

function toRaw({ value, wrapper }: Leaf, syntax: Syntax, keepEmpty = false): RawMessage | undefined {
  if (value.type === 'string') return { text: value.value, syntax };
  if (value.type === 'null') return UNTRANSLATED;
  if (value.type === 'array') {
    const text = printAst(toPlainJson(value));
    return text === undefined ? undefined : { text, syntax: quotedIcu };
  }
  // i18next shows a number or a boolean as it is.
  if (value.type === 'number' || value.type === 'boolean')
    return syntax.placeholders === 'i18next' ? { text: String(value.value), syntax } : undefined;
  if (!wrapper) return { compiled: toPlainJson(value) as CompiledMessage };
  const forms = membersOf(value).flatMap(({ key, value: form }) => {
    const text = stringOf(form)!;
    return text || keepEmpty ? [[key, { text, syntax }] as const] : [];
  });
  return { forms: Object.fromEntries(forms) };
}

/** A leaf's entry. Reports a value that is no message, and returns `[]` for it. */
export function toEntry(leaf: Leaf, syntax: Syntax, { fail, options }: SourceFile): ReaderEntry | [] {
  const { id, offset, value, wrapper, hasDotInKey } = leaf;
  const raw = toRaw(leaf, syntax, options.keepEmpty);
  if (raw) return { id, offset, raw, hasDotInKey, description: wrapper && descriptionIn(wrapper) };
  if (value.type === 'array') fail(offset, 'The compiled FormatJS message is damaged. Compile it again.', id);
  else fail(offset, `The value is a ${value.type}, not a message. Put it in quotes.`, id);
  return [];
}
