import type { CompiledMessage, TemplateNode } from '../model/template.js';
import { isArray, isObject, mapValues } from '../support/objects.js';

// The format of a `?lazy` chunk, which is made to compress well.
// A message's nodes are packed into one string, about as short as its source text. Each node is written
// `{name|shape|list|list…}`, where the lists are its children, cases or attributes. Its shape is the rest of its JSON,
// stored once in a table and referred to by index, so a new field or kind of node needs no change here. Index 0 is left
// out, which makes the usual argument `{name}`. A `~` escapes the next character.

/** Stands for a node's name inside its shape, so that nodes which differ only in name share a shape. */
const NAME = '\0';

const quote = (text: string): string => text.replace(/[{}|~]/g, '~$&');

interface Rewrite {
  text(text: string): string;
  list(nodes: readonly TemplateNode[]): readonly TemplateNode[];
}

/** Maps the strings and the lists of nodes inside a node, always in the same order. The `type` field is left alone. */
function rewrite(value: unknown, how: Rewrite): unknown {
  if (typeof value === 'string') return how.text(value);
  if (isArray(value)) return how.list(value as TemplateNode[]);
  if (!isObject(value)) return value;
  return mapValues(value, (field, key) => (key === 'type' && !isArray(field) ? field : rewrite(field, how)));
}

/** Packs nodes into strings, and collects the table of their shapes. */
class NodePacker {
  readonly shapes: unknown[] = [];
  readonly #indexes = new Map<string, number>();

  pack(nodes: readonly TemplateNode[]): string {
    return nodes.map((node) => (typeof node === 'string' ? quote(node) : this.#packNode(node))).join('');
  }

  #packNode(node: Exclude<TemplateNode, string>): string {
    const name = 'name' in node ? node.name : '';
    const lists: string[] = [];
    const shape = rewrite(node, {
      text: (text) => (name ? text.replace(name, NAME) : text),
      list: (nodes) => (lists.push(this.pack(nodes)), []),
    });
    const key = JSON.stringify(shape);
    const index = this.#indexes.get(key) ?? this.shapes.push(shape) - 1;
    this.#indexes.set(key, index);
    const fields = index || lists.length ? [quote(name), index, ...lists] : [quote(name)];
    return `{${fields.join('|')}}`;
  }
}

function toNode(fields: TemplateNode[][], shapes: readonly unknown[]): TemplateNode {
  const [[name = ''] = [], [index = 0] = [], ...lists] = fields as string[][];
  return rewrite(shapes[Number(index)], {
    text: (text) => text.replace(NAME, () => name),
    list: () => lists.shift() ?? [],
  }) as TemplateNode;
}

function unpackNodes(packed: string, shapes: readonly unknown[]): TemplateNode[] {
  /** A stack with the fields read so far of each unfinished node. The bottom entry is the message itself. */
  const open: TemplateNode[][][] = [[[]]];
  const add = (node: TemplateNode): number => open.at(-1)!.at(-1)!.push(node);
  for (const [token] of packed.matchAll(/[{}|]|(?:~[^]|[^{}|~]+)+/g)) {
    if (token === '{') open.push([[]]);
    else if (token === '|') open.at(-1)!.push([]);
    else if (token === '}') add(toNode(open.pop()!, shapes));
    else add(token.replace(/~([^])/g, '$1'));
  }
  return open[0]![0]!;
}

/** A message's other fields. `formOf` is stored as the number of characters to cut from the end of the id. */
type Extras = Omit<CompiledMessage, 'nodes' | 'formOf'> & { readonly formOf?: number };

/** The packed nodes; `0` if those equal the id; nodes with extras; or the `whole`, if packing would alter it. */
type PackedMessage = string | 0 | readonly [string, Extras] | { readonly whole: CompiledMessage };

/**
 * A packed catalog. The ids are sorted, and each is stored without the prefix that it shares with the one before. The
 * same build writes and reads a chunk, so the format has no version.
 */
export interface PackedCatalog {
  readonly shapes: readonly unknown[];
  readonly sharedLengths: readonly number[];
  /** The ids without their shared prefixes, and the messages. */
  readonly items: readonly PackedMessage[];
  /** Whether `items` alternates ids and messages, as suits ids that are the texts. Otherwise all ids come first. */
  readonly inPairs: boolean;
}

/** The format version of a message that has no extras. */
const USUAL_VERSION = 1;

function unpackMessage(packed: PackedMessage, id: string, shapes: readonly unknown[]): CompiledMessage {
  if (typeof packed !== 'object') return { version: USUAL_VERSION, nodes: unpackNodes(packed || id, shapes) };
  if ('whole' in packed) return packed.whole;
  const [text, { version, formOf, ...rest }] = packed;
  return {
    version,
    nodes: unpackNodes(text, shapes),
    ...rest,
    ...(formOf && { formOf: id.slice(0, -formOf) }),
  };
}

function shorten({ nodes, formOf, ...rest }: CompiledMessage, id: string, packer: NodePacker): PackedMessage {
  const text = packer.pack(nodes);
  const extras: Extras = formOf ? { ...rest, formOf: id.length - formOf.length } : rest;
  if (extras.version !== USUAL_VERSION || Object.keys(extras).length > 1) return [text, extras];
  return text === id ? 0 : text;
}

/** Checks the round trip, because a compiled file may hold what packing would alter, such as two adjacent strings. */
function packMessage(message: CompiledMessage, id: string, packer: NodePacker): PackedMessage {
  const packed = shorten(message, id, packer);
  const survives = JSON.stringify(unpackMessage(packed, id, packer.shapes)) === JSON.stringify(message);
  return survives ? packed : { whole: message };
}

function sharedLength(id: string, previous = ''): number {
  let length = 0;
  while (length < id.length && id[length] === previous[length]) length++;
  return length;
}

export function packCatalog(catalog: ReadonlyMap<string, CompiledMessage>): PackedCatalog {
  const packer = new NodePacker();
  const ids = [...catalog.keys()].sort();
  const sharedLengths = ids.map((id, index) => sharedLength(id, ids[index - 1]));
  const endings = ids.map((id, index) => id.slice(sharedLengths[index]));
  const messages = ids.map((id) => packMessage(catalog.get(id)!, id, packer));
  const inPairs = messages.filter((message) => message === 0).length > ids.length / 2;
  const items = inPairs
    ? endings.flatMap((end, index) => [end, messages[index]!])
    : [...endings, ...messages];
  return { shapes: packer.shapes, sharedLengths, items, inPairs };
}

export function unpackCatalog(packed: PackedCatalog): Record<string, CompiledMessage> {
  const { shapes, sharedLengths, items, inPairs } = packed;
  let id = '';
  return Object.fromEntries(
    sharedLengths.map((shared, index) => {
      const [idAt, messageAt] = inPairs ? [2 * index, 2 * index + 1] : [index, sharedLengths.length + index];
      id = id.slice(0, shared) + (items[idAt] as string);
      return [id, unpackMessage(items[messageAt]!, id, shapes)];
    }),
  );
}
