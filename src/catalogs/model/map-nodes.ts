import type { TemplateNode } from '../../core/model/template.js';
import { mapValues } from '../../core/support/objects.js';

export type NonTextNode = Exclude<TemplateNode, string>;

/** Rebuilds a template, passing each node that is not text through `map`, innermost first. */
export function mapNodes(
  nodes: readonly TemplateNode[],
  map: (node: NonTextNode) => NonTextNode,
): TemplateNode[] {
  const within = (branch: readonly TemplateNode[]): TemplateNode[] => mapNodes(branch, map);
  return nodes.map((node) => {
    if (typeof node === 'string') return node;
    if ('cases' in node) return map({ ...node, cases: mapValues(node.cases, within) });
    if (node.type === 'unclosed') return map({ ...node, source: within(node.source) });
    if (node.type !== 'tag') return map(node);
    const attributes = node.attributes && { attributes: mapValues(node.attributes, within) };
    return map({ ...node, ...attributes, children: within(node.children) });
  });
}
