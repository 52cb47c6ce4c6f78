import type { Node } from '@babel/types';

/** A node, with the scope that gives its names their meaning. */
export interface Site {
  readonly node: Node;
  readonly scope: LexicalScope;
}

/** Where a name gets its value: an expression or an import, and the members to take from that. */
export interface Declaration extends Site {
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
