import { type ParseErrorCode, visit } from 'jsonc-parser';

/** A JSON value and its position. jsonc-parser's own tree takes three times the memory, too much for a large catalog. */
export type JsonNode = { readonly offset: number; readonly length: number } & (
  | { readonly type: 'object' | 'array'; readonly value: readonly Member[] }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'number' | 'boolean' | 'null'; readonly value: number | boolean | null }
);

export interface Member {
  /** In an array, the item's index. */
  readonly key: string;
  readonly offset: number;
  readonly value: JsonNode;
}

export interface JsonSyntaxError {
  readonly code: ParseErrorCode;
  readonly offset: number;
}

/** An object or an array that is being read. */
interface Open {
  readonly type: 'object' | 'array';
  readonly offset: number;
  readonly members: Member[];
  /** The key that waits for its value. */
  pending?: Omit<Member, 'value'>;
}

export function parseJsonNodes(text: string): { root: JsonNode | undefined; faults: JsonSyntaxError[] } {
  const faults: JsonSyntaxError[] = [];
  const top: Open = { type: 'array', offset: 0, members: [] };
  const open = [top];

  function add(value: JsonNode): void {
    const { type, members, pending } = open.at(-1)!;
    if (type === 'array') members.push({ key: `${members.length}`, offset: value.offset, value });
    else if (pending) members.push({ key: pending.key, offset: pending.offset, value });
  }

  function close(at: number, length: number): void {
    const { type, offset, members } = open.pop()!;
    // The copy drops the array's spare capacity, which would outweigh a small object's members.
    add({ type, offset, length: at + length - offset, value: members.slice() });
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => void open.push({ type: 'object', offset, members: [] }),
      onArrayBegin: (offset) => void open.push({ type: 'array', offset, members: [] }),
      onObjectProperty: (key, offset) => void (open.at(-1)!.pending = { key, offset }),
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (value: unknown, offset, length) =>
        add({ type: value === null ? 'null' : typeof value, offset, length, value } as JsonNode),
      onError: (code, offset) => faults.push({ code, offset }),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return { root: top.members[0]?.value, faults };
}

const NONE: readonly Member[] = [];

/** An object's members in order, duplicates included. */
export const membersOf = (node: JsonNode | undefined): readonly Member[] =>
  node?.type === 'object' ? node.value : NONE;

export const arrayItems = (node: JsonNode | undefined): readonly Member[] =>
  node?.type === 'array' ? node.value : NONE;

/** Of duplicate keys the last wins, as in `JSON.parse`. */
export const memberNamed = (node: JsonNode | undefined, name: string): Member | undefined =>
  membersOf(node).findLast(({ key }) => key === name);

export const memberValue = (node: JsonNode | undefined, name: string): JsonNode | undefined =>
  memberNamed(node, name)?.value;

export const stringOf = (node: JsonNode | undefined): string | undefined =>
  node?.type === 'string' ? node.value : undefined;

/** A node as ordinary JSON. */
export function toPlainJson(node: JsonNode): unknown {
  if (node.type === 'array') return arrayItems(node).map(({ value }) => toPlainJson(value));
  if (node.type !== 'object') return node.value;
  return Object.fromEntries(membersOf(node).map(({ key, value }) => [key, toPlainJson(value)]));
}
