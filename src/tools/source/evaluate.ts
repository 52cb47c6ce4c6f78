import type {
  ConditionalExpression,
  JSXOpeningElement,
  LogicalExpression,
  Node,
  ObjectExpression,
  TemplateLiteral,
  TSEnumDeclaration,
} from '@babel/types';
import { isFunction, type LexicalScope } from './lexical-scope.js';
import type { CallNode, FileIndex } from './index-file.js';
import { nameOf, specifierOf, unwrap } from './syntax-tree.js';
import {
  anyOf,
  anyPropertyOf,
  asPrefix,
  concatTexts,
  isAbsent,
  mapTexts,
  MAX_VALUES,
  NO_TEXT,
  NOTHING,
  objectOf,
  type PossibleValues,
  propertyOf,
  resultOf,
  returning,
  textsOf,
  type TextValue,
  UNKNOWN,
  type Value,
} from './value.js';

type Member = ObjectExpression['properties'][number] | JSXOpeningElement['attributes'][number];

const literal = (text: string, { loc }: Node): TextValue[] => [
  { kind: 'text', text, isWhole: true, line: loc?.start.line },
];

interface MutableObject {
  readonly kind: 'object';
  readonly members: Map<string, PossibleValues>;
  isOpen: boolean;
}

function spread(target: MutableObject, source: Value): MutableObject {
  if (source.kind === 'object') for (const [name, values] of source.members) target.members.set(name, values);
  target.isOpen ||= source.kind === 'object' ? source.isOpen : !isAbsent(source);
  return target;
}

/** Works out what a file's expressions may be, without running any. */
export class Evaluator {
  private readonly cache = new Map<Node, PossibleValues>();

  constructor(
    private readonly code: string,
    private readonly returns: FileIndex['returns'],
    private readonly moduleOf: (specifier: string) => PossibleValues,
  ) {}

  valuesOf(node: Node, scope: LexicalScope): PossibleValues {
    let values = this.cache.get(node);
    if (values) return values;
    // Ends the recursion for an expression that depends on itself.
    this.cache.set(node, UNKNOWN);
    values = this.compute(unwrap(node), scope);
    this.cache.set(node, values);
    return values;
  }

  valuesOfName(name: string, scope: LexicalScope): PossibleValues {
    const binding = scope.bindingOf(name);
    if (binding) return binding.path.reduce(propertyOf, this.valuesOf(binding.node, binding.scope));
    return name === 'undefined' && !scope.has(name) ? NOTHING : UNKNOWN;
  }

  calleesOf(node: CallNode, scope: LexicalScope): PossibleValues {
    if (node.type !== 'JSXOpeningElement') return this.valuesOf(node.callee, scope);
    const isHtml = /^[a-z]/.test(nameOf(node.name) ?? '');
    return isHtml ? UNKNOWN : this.valuesOf(node.name, scope);
  }

  /** A JSX element counts as a call with one argument, its props. */
  argumentsOf(node: CallNode, scope: LexicalScope): PossibleValues[] {
    if (node.type === 'JSXOpeningElement') return [this.object(node.attributes, scope)];
    return node.arguments.map((argument) => this.valuesOf(argument, scope));
  }

  private compute(node: Node, scope: LexicalScope): PossibleValues {
    const specifier = specifierOf(node);
    if (specifier) return this.moduleOf(specifier);
    if (isFunction(node)) return this.function(node);
    switch (node.type) {
      case 'StringLiteral':
        return literal(node.value, node);
      case 'NullLiteral':
        return NOTHING;
      case 'TemplateLiteral':
        return this.template(node, scope);
      case 'BinaryExpression':
        return node.operator === '+'
          ? concatTexts(this.texts(node.left, scope), this.texts(node.right, scope))
          : UNKNOWN;
      case 'ConditionalExpression':
        return this.conditional(node, scope);
      case 'LogicalExpression':
        return this.logical(node, scope);
      case 'Identifier':
      case 'JSXIdentifier':
        return this.valuesOfName(node.name, scope);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
      case 'JSXMemberExpression': {
        const name = nameOf(node.property, 'computed' in node && node.computed);
        const owners = this.valuesOf(node.object, scope);
        return name === undefined ? anyPropertyOf(owners) : propertyOf(owners, name);
      }
      case 'ObjectExpression':
        return this.object(node.properties, scope);
      case 'ArrayExpression': {
        const { length } = node.elements.filter((element) => element?.type !== 'SpreadElement');
        return [{ kind: 'object', members: new Map(), isOpen: true, length }];
      }
      case 'TSEnumDeclaration':
        return this.enumeration(node, scope);
      case 'CallExpression':
      case 'OptionalCallExpression': {
        const callees = this.calleesOf(node, scope);
        const isKnown = callees.some(({ kind }) => kind === 'function');
        return isKnown ? resultOf(callees, this.argumentsOf(node, scope)) : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  private texts(node: Node, scope: LexicalScope): TextValue[] {
    return textsOf(this.valuesOf(node, scope));
  }

  private template(node: TemplateLiteral, scope: LexicalScope): PossibleValues {
    let texts = [NO_TEXT];
    for (const [index, { value }] of node.quasis.entries()) {
      texts = concatTexts(texts, literal(value.cooked ?? '', node));
      const expression = node.expressions[index];
      if (expression) texts = concatTexts(texts, this.texts(expression, scope));
    }
    return texts;
  }

  private conditional(
    { test, consequent, alternate }: ConditionalExpression,
    scope: LexicalScope,
  ): PossibleValues {
    const condition = this.code.slice(test.start!, test.end!);
    const side = (node: Node, sign: string): PossibleValues =>
      mapTexts(this.valuesOf(node, scope), (text) => ({
        ...text,
        branch: `${condition}${sign}${text.branch ?? ''}`,
      }));
    return anyOf([side(consequent, '?'), side(alternate, ':')]);
  }

  private logical({ operator, left, right }: LogicalExpression, scope: LexicalScope): PossibleValues {
    const first =
      operator === '&&' ? NOTHING : this.valuesOf(left, scope).filter((value) => !isAbsent(value));
    return anyOf([first, this.valuesOf(right, scope)]);
  }

  private function(node: Node): PossibleValues {
    const results = anyOf(this.returns.get(node)!.map((site) => this.valuesOf(site.node, site.scope)));
    // A caller may filter out a result such as "none" before using the others as ids, so results count only as
    // prefixes.
    return returning(mapTexts(results, asPrefix));
  }

  private enumeration({ members }: TSEnumDeclaration, scope: LexicalScope): PossibleValues {
    return objectOf(
      members.map(({ id, initializer }) => [
        nameOf(id)!,
        initializer ? this.valuesOf(initializer, scope) : UNKNOWN,
      ]),
    );
  }

  private object(properties: readonly Member[], scope: LexicalScope): PossibleValues {
    let objects: MutableObject[] = [{ kind: 'object', members: new Map(), isOpen: false }];
    for (const property of properties) {
      const choices = this.membersAddedBy(property, scope);
      const [first, ...others] = objects.length * choices.length > MAX_VALUES ? UNKNOWN : choices;
      objects = objects.flatMap((object) => {
        const copies = others.map((other) => spread({ ...object, members: new Map(object.members) }, other));
        return [spread(object, first!), ...copies];
      });
    }
    return objects;
  }

  /** What a property, a JSX attribute or a spread adds to its object, as an object to merge in. */
  private membersAddedBy(property: Member, scope: LexicalScope): PossibleValues {
    const single = (name: string | undefined, value: Node | null | undefined): PossibleValues =>
      name === undefined ? UNKNOWN : objectOf([[name, value ? this.valuesOf(value, scope) : UNKNOWN]]);
    switch (property.type) {
      case 'JSXAttribute':
        return single(nameOf(property.name), property.value);
      case 'ObjectProperty':
        return single(nameOf(property.key, property.computed), property.value);
      case 'ObjectMethod':
        return single(
          nameOf(property.key, property.computed),
          property.kind === 'method' ? property : undefined,
        );
      default:
        return this.valuesOf(property.argument, scope);
    }
  }
}
