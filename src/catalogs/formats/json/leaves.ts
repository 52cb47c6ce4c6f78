import { MAX_DEPTH } from '../../../core/problems/refusal.js';
import type { SourceFile } from '../reader.js';
import { itemsOf, type JsonNode, type Member, memberOf, membersOf } from './nodes.js';
import { type JsonTree } from './tree.js';
import { DEFAULT_KEY, isFormatJsAst, textIn, type Wrapping } from './wrappers.js';

/** The place of one message in a JSON file. */
export interface Leaf {
  readonly id: string;
  readonly offset: number;
  readonly value: JsonNode;
  /** The object around `value` that holds notes for translators. */
  readonly wrapper?: JsonNode;
  readonly hasDotInKey?: true;
}

export interface Document {
  readonly file: SourceFile;
  readonly tree: JsonTree;
  /** Its top-level members, without those that hold no messages. */
  readonly members: readonly Member[];
}

/** Each id in a group repeats the group's, so a long one would multiply a small file. */
const MAX_GROUP_ID_LENGTH = 1000;
const TOO_DEEP = `The group is nested deeper than ${MAX_DEPTH}, or its id is over ${MAX_GROUP_ID_LENGTH} characters, so its messages are left out. Flatten it.`;

const isCompiled = (node: JsonNode): boolean =>
  memberOf(node, 'version')?.type === 'number' && memberOf(node, 'nodes') !== undefined;

/** What a group holds. Gives `undefined` for a value that is none. */
function contentsOf(value: JsonNode): readonly Member[] | undefined {
  if (value.type === 'object') return isCompiled(value) ? undefined : membersOf(value);
  return value.type === 'array' && !isFormatJsAst(value) ? itemsOf(value) : undefined;
}

/** Every message of a document, under its dotted id. */
export function leavesOf({ file, tree, members }: Document, wrapping?: Wrapping): Leaf[] {
  const leaves: Leaf[] = [];
  function visit(id: string, { offset, value }: Member, depth: number): void {
    const text = value.type === 'object' ? textIn(value, wrapping) : undefined;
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

/** A group that is partly translated may hold only its "defaultMessage". Another locale's file shows what it is. */
export function withGroupsAlike(sets: readonly (readonly Leaf[])[]): (readonly Leaf[])[] {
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
