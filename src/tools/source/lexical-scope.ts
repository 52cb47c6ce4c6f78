import type { Function as FunctionNode, ImportDeclaration, Node, VariableDeclaration } from '@babel/types';
import { boundNames, nameOf } from './syntax-tree.js';

/** A node, with the scope in which its identifiers are looked up. */
export interface ScopedNode {
  readonly node: Node;
  readonly scope: LexicalScope;
}

/** Where a variable gets its value: an expression or an import, and the keys that are destructured from it. */
export interface Declaration extends ScopedNode {
  readonly path: readonly string[];
}

/** The names that one block or function declares. */
export class LexicalScope {
  /** A name maps to `undefined` when its value is unknown, as a parameter's is. */
  private readonly names = new Map<string, Declaration | undefined>();
  /** The scope that a `var` is hoisted to. */
  readonly functionScope: LexicalScope;

  constructor(
    private readonly outer?: LexicalScope,
    isFunction = false,
  ) {
    this.functionScope = outer && !isFunction ? outer.functionScope : this;
  }

  /** Returns `false` if this scope has already declared the name. */
  declare(name: string, binding: Declaration | undefined): boolean {
    if (this.names.has(name)) return false;
    this.names.set(name, binding);
    return true;
  }

  /** Makes a variable's value unknown, and returns its former declaration. */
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

/** Builds a file's scopes while its syntax tree is walked. */
export class Binder {
  private readonly reassigned: { name: string; scope: LexicalScope }[] = [];
  private readonly escaping: ScopedNode[] = [];

  /** Records the variables that a node declares or assigns to, and returns the scope of the node's children. */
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

  /** Makes the reassigned variables unknown. Returns the initializers whose values can no longer be followed. */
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

  /** Declares variables whose values are unknown, so that they still shadow outer ones. */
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
