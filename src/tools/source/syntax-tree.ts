import { parse, type ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { isObject } from '../../core/support/objects.js';

function syntaxPluginsFor(path: string): ParserPlugin[] {
  // In a .ts file, `<T>value` is a cast.
  if (/\.[cm]?ts$/.test(path)) return ['typescript'];
  return [path.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx'];
}

/** Throws a `SyntaxError` that has a `loc`. */
export function parseSource(code: string, path: string): Program {
  const parseWith = (decorators: ParserPlugin): Program =>
    parse(code, {
      sourceType: 'unambiguous',
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: [...syntaxPluginsFor(path), decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    }).program;
  try {
    return parseWith('decorators-legacy');
  } catch (error) {
    // Babel accepts one decorator syntax at a time, and only the standard syntax allows a decorator after `export`.
    if (!/\bexport\s+(default\s+)?@/.test(code)) throw error;
    return parseWith('decorators');
  }
}

const isNode = (value: unknown): value is Node => isObject(value) && typeof value.type === 'string';

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const member: unknown = node[key as keyof Node];
    if (isNode(member)) visit(member);
    else if (Array.isArray(member)) for (const item of member) if (isNode(item)) visit(item);
  }
}

/** The name of a property, an attribute or an export, where it is not computed. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  return !isComputed && (key.type === 'Identifier' || key.type === 'JSXIdentifier') ? key.name : undefined;
}

/** The expression inside any type casts, JSX braces and `await`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    case 'AwaitExpression':
      return unwrap(node.argument);
    default:
      return node;
  }
}

/** The module specifier of an `import`, a re-export or a `require`. */
export function specifierOf(node: Node): string | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.source ? nameOf(node.source, true) : undefined;
    case 'TSExternalModuleReference':
      return node.expression.value;
    case 'CallExpression':
      return nameOf(node.callee) === 'require' && node.arguments[0]
        ? nameOf(node.arguments[0], true)
        : undefined;
    default:
      return undefined;
  }
}

/** A variable in a destructuring pattern. */
export interface PatternName {
  readonly name: string;
  /** The keys to the value: `['a', 'b']` in `{ a: { b } }`. Unknown for a rest, an array item or a default. */
  readonly path: readonly string[] | undefined;
}

/** The names that a declaration binds, or that an assignment changes. */
export function boundNames(target: Node, path?: readonly string[]): PatternName[] {
  const pattern = unwrap(target);
  switch (pattern.type) {
    case 'Identifier':
      return [{ name: pattern.name, path }];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => {
        if (property.type === 'RestElement') return boundNames(property);
        const key = nameOf(property.key, property.computed);
        return boundNames(property.value, path && key !== undefined ? [...path, key] : undefined);
      });
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? boundNames(element) : []));
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'TSParameterProperty':
      return boundNames(pattern.parameter);
    case 'MemberExpression':
      return boundNames(pattern.object);
    default:
      return [];
  }
}
