import type { CompiledMessage, TemplateNode } from '../model/template.js';
import { isArray, isObject, mapValues } from '../support/objects.js';

// Nodes as one string, about as short as the text that they came from. A node is `{name|shape|list|list…}`.
// Its shape is all else in it, kept once in a table: so a new kind of node, or a new field, needs no change here.
// The first shape goes without saying, which makes the usual argument `{name}`. A `~` quotes the next character.

/** Where a node's name stands in its shape. */
const NAME = '\0';

const quote = (text: string): string => text.replace(/[{}|~]/g, '~$&');

interface Rewrite {
  text(text: string): string;
  list(nodes: readonly TemplateNode[]): readonly TemplateNode[];
}

/** Rewrites the strings and the lists of nodes in a node, in a fixed order. Its `type` stays. */
function rewrite(value: unknown, how: Rewrite): unknown {
  if (typeof value === 'string') return how.text(value);
  if (isArray(value)) return how.list(value as TemplateNode[]);
  if (!isObject(value)) return value;
  return mapValues(value, (field, key) => (key === 'type' && !isArray(field) ? field : rewrite(field, how)));
}

/** Writes nodes, and gathers their shapes. */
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
  /** The fields so far of each node that is open, under those of the message. */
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

/** What a message has beside its nodes. `formOf` is how much shorter it is than the id. */
type Extras = Omit<CompiledMessage, 'nodes' | 'formOf'> & { readonly formOf?: number };

/** Packed nodes; `0` when those are the id itself; with extras; or the message whole, when it would not survive. */
type PackedMessage = string | 0 | readonly [string, Extras] | { readonly whole: CompiledMessage };

/**
 * A compiled catalog in the shape that compresses best. The ids are in order, each without the start that it shares
 * with the one before. One build writes and reads it, so it carries no version.
 */
export interface PackedCatalog {
  readonly shapes: readonly unknown[];
  readonly sharedLengths: readonly number[];
  /** The ends of the ids, and the messages. */
  readonly items: readonly PackedMessage[];
  /** Each message follows its id, which suits ids that are the text. Otherwise all the ids come first. */
  readonly inPairs: boolean;
}

/** The version that goes without saying. */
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

/** A compiled file may hold what packing would change, such as two texts side by side. */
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
