import type { Function as FunctionNode, ImportDeclaration, Node, VariableDeclaration } from '@babel/types';
import { nameOf, boundNames } from './syntax-tree.js';

/** A node, with the scope that gives its names their meaning. */
export interface ScopedNode {
  readonly node: Node;
  readonly scope: LexicalScope;
}

/** Where a name gets its value: an expression or an import, and the members to take from that. */
export interface Declaration extends ScopedNode {
  readonly path: readonly string[];
}

/** The names that one block or function declares. */
export class LexicalScope {
  /** A name with no binding has a value that the source does not show, as a parameter does. */
  private readonly names = new Map<string, Declaration | undefined>();
  /** Where a `var` belongs. */
  readonly functionScope: LexicalScope;

  constructor(
    private readonly outer?: LexicalScope,
    isFunction = false,
  ) {
    this.functionScope = outer && !isFunction ? outer.functionScope : this;
  }

  /** Gives `false` for a name that this scope has already. */
  declare(name: string, binding: Declaration | undefined): boolean {
    if (this.names.has(name)) return false;
    this.names.set(name, binding);
    return true;
  }

  /** Stops following a name, and gives what it was bound to. */
  forget(name: string): Declaration | undefined {
    const binding = this.bindingOf(name);
    this.ownerOf(name)?.names.set(name, undefined);
    return binding;
  }

  has(name: string): boolean {
    return this.ownerOf(name) !== undefined;
  }

  bindingOf(name: string): Declaration | undefined {
    return this.ownerOf(name)?.names.get(name);
  }

  private ownerOf(name: string): LexicalScope | undefined {
    return this.names.has(name) ? this : this.outer?.ownerOf(name);
  }
}

const FUNCTIONS: ReadonlySet<string> = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export const isFunction = (node: Node): node is FunctionNode => FUNCTIONS.has(node.type);

/** Fills a file's scopes, node by node. */
export class Binder {
  private readonly reassigned: { name: string; scope: LexicalScope }[] = [];
  private readonly escaping: ScopedNode[] = [];

  /** Notes the names that a node declares or changes, and gives the scope of its children. */
  enter(node: Node, scope: LexicalScope): LexicalScope {
    if (isFunction(node)) return this.enterFunction(node, scope);
    switch (node.type) {
      case 'ForInStatement':
      case 'ForOfStatement':
        this.noteReassignment(node.left, scope);
        return new LexicalScope(scope);
      case 'BlockStatement':
      case 'ForStatement':
      case 'SwitchStatement':
        return new LexicalScope(scope);
      case 'StaticBlock':
      case 'TSModuleBlock':
        return new LexicalScope(scope, true);
      case 'CatchClause':
        return this.declareUnknown([node.param], new LexicalScope(scope));
      case 'ClassExpression':
        return this.declareUnknown([node.id], new LexicalScope(scope));
      case 'ClassDeclaration':
        return this.declareUnknown([node.id], scope);
      case 'VariableDeclaration':
        this.declareVariables(node, scope);
        break;
      case 'ImportDeclaration':
        this.declareImports(node, scope);
        break;
      case 'TSImportEqualsDeclaration':
        this.declare(node.id.name, scope, { node: node.moduleReference, scope, path: [] });
        break;
      case 'TSEnumDeclaration':
        this.declare(node.id.name, scope, { node, scope, path: [] });
        break;
      case 'AssignmentExpression':
        this.noteReassignment(node.left, scope);
    }
    return scope;
  }

  /** Forgets the names that change, and gives the expressions whose values can no longer be followed. */
  finish(): ScopedNode[] {
    return [...this.escaping, ...this.reassigned.flatMap(({ name, scope }) => scope.forget(name) ?? [])];
  }

  private enterFunction(node: FunctionNode, scope: LexicalScope): LexicalScope {
    if (node.type === 'FunctionDeclaration' && node.id)
      this.declare(node.id.name, scope, { node, scope, path: [] });
    const outer =
      node.type === 'FunctionExpression' ? this.declareUnknown([node.id], new LexicalScope(scope)) : scope;
    return this.declareUnknown(node.params, new LexicalScope(outer, true));
  }

  private declareVariables({ kind, declarations }: VariableDeclaration, scope: LexicalScope): void {
    for (const { id, init } of declarations) {
      for (const { name, path } of boundNames(id, [])) {
        const binding = init && path ? { node: init, scope, path } : undefined;
        if (init && !binding) this.escaping.push({ node: init, scope });
        this.declare(name, kind === 'var' ? scope.functionScope : scope, binding);
      }
    }
  }

  private declareImports(node: ImportDeclaration, scope: LexicalScope): void {
    for (const specifier of node.specifiers) {
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported)! : 'default';
      const path = specifier.type === 'ImportNamespaceSpecifier' ? [] : [name];
      this.declare(specifier.local.name, scope, { node, scope, path });
    }
  }

  /** Declares names whose values the source does not show. */
  private declareUnknown(patterns: readonly (Node | null | undefined)[], scope: LexicalScope): LexicalScope {
    for (const { name } of patterns.flatMap((pattern) => (pattern ? boundNames(pattern) : [])))
      this.declare(name, scope, undefined);
    return scope;
  }

  private declare(name: string, scope: LexicalScope, binding: Declaration | undefined): void {
    if (scope.declare(name, binding)) return;
    this.reassigned.push({ name, scope });
    if (binding) this.escaping.push(binding);
  }

  private noteReassignment(target: Node, scope: LexicalScope): void {
    for (const { name } of boundNames(target)) this.reassigned.push({ name, scope });
  }
}
