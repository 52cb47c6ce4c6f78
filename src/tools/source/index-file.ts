import type { CallExpression, JSXOpeningElement, Node, OptionalCallExpression, Program } from '@babel/types';
import { Binder, isFunction, LexicalScope, type ScopedNode } from './lexical-scope.js';
import { forEachChild, nameOf, specifierOf } from './syntax-tree.js';

export type CallNode = CallExpression | OptionalCallExpression | JSXOpeningElement;

/**
 * Options that change how catalogs are read. They are matched by name alone, wherever they stand, because an app may
 * pass them to its library through code of its own.
 */
const CATALOG_OPTIONS = [
  'formats',
  'defaultRichTextElements',
  'transKeepBasicHtmlNodesFor',
  'returnEmptyString',
] as const;

/** The value of a JSX prop or an object property whose name is in `CATALOG_OPTIONS`. */
export interface OptionNode extends ScopedNode {
  readonly name: (typeof CATALOG_OPTIONS)[number];
}

/** What one walk over a file's syntax tree collects. Evaluation comes later, so a use may precede its declaration. */
export interface FileIndex {
  readonly moduleScope: LexicalScope;
  /** The modules that the file imports. */
  readonly specifiers: Set<string>;
  readonly calls: { readonly node: CallNode; readonly scope: LexicalScope }[];
  /** Expressions whose values escape: they go into arguments, props or arrays, where the scanner cannot follow them. */
  readonly escaping: ScopedNode[];
  /** What each function returns. */
  readonly returns: Map<Node, ScopedNode[]>;
  /** Every string literal, and the fixed start of every template literal. */
  readonly strings: Set<string>;
  readonly catalogOptions: OptionNode[];
}

const isCall = (node: Node): node is CallNode =>
  node.type === 'CallExpression' ||
  node.type === 'OptionalCallExpression' ||
  node.type === 'JSXOpeningElement';

export const calleeName = ({ callee }: CallExpression | OptionalCallExpression): string =>
  nameOf(callee.type === 'MemberExpression' ? callee.property : callee) ?? '';

/** The dependency array of a hook, as in `useMemo(…, [t])`. React only compares its items, so they do not escape. */
function dependenciesOf(node: Node): Node | undefined {
  if (node.type !== 'CallExpression' || !/^use[A-Z]/.test(calleeName(node))) return undefined;
  const [callback, list] = node.arguments.slice(-2);
  return callback && isFunction(callback) && list?.type === 'ArrayExpression' ? list : undefined;
}

/** A computed member could be any method, and the listed methods pass their owner on to other code. */
const letsOwnerEscape = (member: string | undefined): boolean =>
  member === undefined || ['bind', 'call', 'apply', 'then'].includes(member);

/** The children of a node whose values escape there. */
function escapingFrom(node: Node): readonly (Node | null | undefined)[] {
  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
      return calleeName(node) === 'createElement' ? node.arguments.slice(1) : node.arguments;
    case 'NewExpression':
      return node.arguments;
    case 'ArrayExpression':
      return node.elements;
    case 'JSXExpressionContainer':
      return [node.expression];
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      return [node.value];
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return [node.right];
    case 'ReturnStatement':
    case 'YieldExpression':
    case 'SpreadElement':
    case 'JSXSpreadAttribute':
      return [node.argument];
    case 'ArrowFunctionExpression':
      return [node.body];
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return letsOwnerEscape(nameOf(node.property, node.computed)) ? [node.object] : [];
    default:
      return [];
  }
}

function optionSetBy(node: Node, scope: LexicalScope): OptionNode | undefined {
  if (node.type !== 'JSXAttribute' && node.type !== 'ObjectProperty') return undefined;
  const key = node.type === 'JSXAttribute' ? nameOf(node.name) : nameOf(node.key, node.computed);
  const name = CATALOG_OPTIONS.find((option) => option === key);
  return name && node.value ? { name, node: node.value, scope } : undefined;
}

export function indexFile(program: Program): FileIndex {
  const binder = new Binder();
  const dependencyLists = new Set<Node | undefined>();
  const fileIndex: FileIndex = {
    moduleScope: new LexicalScope(),
    specifiers: new Set(),
    calls: [],
    escaping: [],
    returns: new Map(),
    strings: new Set(),
    catalogOptions: [],
  };

  function note(node: Node, scope: LexicalScope): void {
    if (isCall(node)) fileIndex.calls.push({ node, scope });
    else if (node.type === 'StringLiteral') fileIndex.strings.add(node.value);
    else if (node.type === 'TemplateLiteral') fileIndex.strings.add(node.quasis[0]?.value.cooked ?? '');
    const option = optionSetBy(node, scope);
    if (option) fileIndex.catalogOptions.push(option);
    const specifier = specifierOf(node);
    if (specifier) fileIndex.specifiers.add(specifier);
    dependencyLists.add(dependenciesOf(node));
    if (dependencyLists.has(node)) return;
    for (const given of escapingFrom(node)) if (given) fileIndex.escaping.push({ node: given, scope });
  }

  function visit(node: Node, outer: LexicalScope, outerReturns: ScopedNode[]): void {
    const scope = binder.enter(node, outer);
    note(node, scope);
    const returns = isFunction(node) ? [] : outerReturns;
    if (isFunction(node)) {
      fileIndex.returns.set(node, returns);
      if (node.body.type !== 'BlockStatement') returns.push({ node: node.body, scope });
    } else if (node.type === 'ReturnStatement' && node.argument) returns.push({ node: node.argument, scope });
    forEachChild(node, (child) => visit(child, scope, returns));
  }

  visit(program, fileIndex.moduleScope, []);
  return { ...fileIndex, escaping: [...fileIndex.escaping, ...binder.finish()] };
}
