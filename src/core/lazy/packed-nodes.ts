import type { TemplateNode } from '../model/template.js';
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
export class NodePacker {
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

export function unpackNodes(packed: string, shapes: readonly unknown[]): TemplateNode[] {
  /** The fields so far of each node that is open, under those of the message. */
  const open: TemplateNode[][][] = [[[]]];
  const add = (node: TemplateNode): unknown => open.at(-1)!.at(-1)!.push(node);
  for (const [token] of packed.matchAll(/[{}|]|(?:~[^]|[^{}|~]+)+/g)) {
    if (token === '{') open.push([[]]);
    else if (token === '|') open.at(-1)!.push([]);
    else if (token === '}') add(toNode(open.pop()!, shapes));
    else add(token.replace(/~([^])/g, '$1'));
  }
  return open[0]![0]!;
}
