import { Refusal } from '../problems/refusal.js';
import { isArray, isObject } from '../support/objects.js';
import { type CompiledMessage, FORMAT_VERSION, type MessageFormat, type TemplateNode } from './template.js';

function versionOfFormat(format: MessageFormat): number {
  if (format.kind === 'list' || format.kind === 'relative') return 2;
  if (format.kind !== 'printf') return format.part ? 2 : 1;
  const { conversion, flags = '', widthFrom, precisionFrom } = format;
  if (widthFrom !== undefined || precisionFrom !== undefined) return 2;
  return /[CEG]/.test(conversion) || (conversion === 'g' && flags.includes('#')) ? 2 : 1;
}

/** The oldest format version that can express a node, its children aside. Add a line for each new feature of a node. */
function versionOfNode(node: Exclude<TemplateNode, string>): number {
  // Version 1 reads `user.name` as one key, and never as a path.
  const isPlaceholder = node.type === 'argument' || node.type === 'select' || node.type === 'plural';
  if (isPlaceholder && node.name.includes('.')) return 2;
  if (node.type === 'plural' && (node.table || node.cases[''])) return 2;
  return node.type === 'argument' && node.format ? versionOfFormat(node.format) : 1;
}

/** The lists of nodes directly inside a node. */
function branchesOf(node: Exclude<TemplateNode, string>): (readonly TemplateNode[])[] {
  if ('cases' in node) return Object.values(node.cases);
  if (node.type === 'tag') return [node.children, ...Object.values(node.attributes ?? {})];
  if (node.type === 'unclosed') return [node.source];
  return [];
}

/** The oldest format version that can express these nodes. */
function versionOf(nodes: readonly TemplateNode[]): number {
  let version = 1;
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    version = Math.max(version, versionOfNode(node));
    for (const branch of branchesOf(node)) version = Math.max(version, versionOf(branch));
  }
  return version;
}

/** A template in its stored form. It gets the oldest possible version, so that older releases can open it too. */
export const toCompiled = (nodes: readonly TemplateNode[]): CompiledMessage => ({
  version: versionOf(nodes),
  nodes,
});

export function checkVersion({ version }: CompiledMessage): void {
  if (version > FORMAT_VERSION) throw new Refusal('syntax', 'newer format version');
}

/** Whether stored data has the shape of a list of nodes, as far as `resolve` relies on that shape. */
export const areNodes = (nodes: unknown, isInPlural = false): boolean =>
  isArray(nodes) &&
  nodes.every((node) => typeof node === 'string' || (isObject(node) && isNode(node, isInPlural)));

const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string';

function isNode(node: Record<string, unknown>, isInPlural: boolean): boolean {
  const { type, name, source, format, cases, children, attributes } = node;
  if (type === 'pound') return isInPlural;
  if (type === 'stray') return typeof source === 'string';
  if (typeof name !== 'string') return false;
  if (type === 'tag' || type === 'unclosed') {
    const lists = [type === 'tag' ? children : source, ...Object.values(attributes ?? {})];
    return isOptionalText(node.typed) && lists.every((nodes) => areNodes(nodes, isInPlural));
  }
  if (!isOptionalText(source)) return false;
  if (type === 'argument') return !format || (isObject(format) && isOptionalText(format.name));
  if ((type !== 'plural' && type !== 'select') || !isObject(cases)) return false;
  return [cases.other, ...Object.values(cases)].every((nodes) => areNodes(nodes, type === 'plural'));
}
