import { type ArgumentUse, type Outline, outlineOf } from '../../catalogs/check/outline.js';
import { groupBy } from '../../catalogs/support/group-by.js';
import type { TemplateNode } from '../../core/model/template.js';

type Nodes = readonly TemplateNode[];

/** The types of a message's `values`, as TypeScript source. See `MessageTypes`. */
export interface PrintedValues {
  readonly values?: string;
  /** The type of `values` when the call also has the `count` option, if that differs. */
  readonly withCount?: string;
}

/** One value that a message takes. */
interface MessageValue {
  readonly name: string;
  readonly index?: number | undefined;
  readonly type: string;
  readonly isOptional: boolean;
}

const NO_VALUES = '{} | undefined';
const NUMBER = 'Kit.NumberValue';

/** A printf position past this one is typed by its name, so that `%999999$@` makes no tuple of that length. */
const MAX_TUPLE_LENGTH = 100;

/** JSON leaves U+2028 and U+2029 unescaped, and TypeScript does not allow them in a string. */
export const toStringLiteral = (text: string): string =>
  JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');

/** TypeScript's errors show a key as it was declared, so a key is quoted only when it must be. */
const toKey = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : toStringLiteral(name));

const valuesIn = (outline: Outline): MessageValue[] =>
  Array.from(outline.args, ([name, use]) => ({
    name,
    index: use.index,
    type: typeOf(name, use, outline),
    isOptional: use.isOptional,
  }));

const unionOf = (choices: readonly PrintedValues[]): PrintedValues => ({
  values: choices.map(({ values = NO_VALUES }) => values).join(' | '),
  ...(choices.some(({ withCount }) => withCount) && {
    withCount: choices.map(({ values = NO_VALUES, withCount = values }) => withCount).join(' | '),
  }),
});

/** The values of an i18next id with contexts: a union, since each context's message has values of its own. */
export function printWithContexts(
  nodes: Nodes | undefined,
  contexts: ReadonlyMap<string, Nodes>,
): PrintedValues {
  function print(names: readonly string[]): PrintedValues {
    const outline = outlineOf(contexts.get(names[0]!)!);
    const context = { name: 'context', type: names.map(toStringLiteral).join(' | '), isOptional: false };
    return printObject([context, ...valuesIn(outline).filter(({ name }) => name !== 'context')], outline);
  }
  // TypeScript matches a union-typed `context` against at most 25 members, so contexts with equal values share a
  // member.
  const alike = groupBy(contexts.keys(), (name) => JSON.stringify(printValues(contexts.get(name)!)));
  return unionOf([...(nodes ? [printValues(nodes)] : []), ...Array.from(alike.values(), print)]);
}

export function printValues(nodes: Nodes): PrintedValues {
  const outline = outlineOf(nodes);
  const values = valuesIn(outline);
  const required = values.filter(({ isOptional }) => !isOptional);
  const isPrintf = required.length && required.every(({ index = Infinity }) => index < MAX_TUPLE_LENGTH);
  if (!isPrintf) return printObject(values, outline);

  const tuple = printTuple(required, outline);
  if (!outline.args.has('context')) return tuple;
  // An array cannot hold `context`, so a call with a context passes an object, keyed by the positions from 1.
  const object = printObject(
    values.map((value) => (value.name === 'context' ? { ...value, isOptional: false } : value)),
    outline,
  );
  return unionOf([tuple, object]);
}

function typeOf(name: string, { types }: ArgumentUse, { selects }: Outline): string {
  if (types.has('date')) return 'Kit.DateValue';
  if (types.has('list')) return 'readonly unknown[]';
  if (types.has('number') || types.has('integer') || types.has('decimal')) return NUMBER;
  // A theme's `format` can show any value at all.
  return selects.some((select) => select.name === name) ? 'Kit.SelectValue' : 'unknown';
}

/** Whether some plural names no argument. `count` then picks its form, or else the first number among the values. */
const hasUnnamedPlural = ({ plurals }: Outline): boolean =>
  plurals.some(({ counted, index }) => counted && index === undefined);

function printTuple(values: readonly MessageValue[], outline: Outline): PrintedValues {
  const sparse: (string | undefined)[] = [];
  for (const { index, type } of values) sparse[index!] = type;
  const items = Array.from(sparse, (type = 'unknown') => type);
  const tuple = (types: string[]): string => `readonly [${types.join(', ')}]`;
  const countIsTheValue = items.length === 1 && (items[0] === NUMBER || outline.plurals.length > 0);
  const withCount = countIsTheValue ? `readonly [${items[0]}?] | undefined` : tuple(items);

  if (hasUnnamedPlural(outline) && !items.includes(NUMBER)) {
    const withNumber = [...items.map((_, index) => items.with(index, NUMBER)), [...items, NUMBER]];
    return { values: withNumber.map(tuple).join(' | '), withCount };
  }
  return countIsTheValue ? { values: tuple(items), withCount } : { values: tuple(items) };
}

/** The names of the values that the `count` option supplies, even when the call has other values. */
function countedNames({ plurals }: Outline): Set<string> {
  const forms = plurals.flatMap(({ cases }) => Object.values(cases).flat());
  const firsts = forms.flatMap((node) =>
    typeof node === 'object' && node.type === 'argument' && node.index === 0 ? node.name : [],
  );
  return new Set(['count', ...firsts]);
}

function printObject(named: readonly MessageValue[], outline: Outline): PrintedValues {
  const lacksNumber =
    hasUnnamedPlural(outline) &&
    !outline.args.has('count') &&
    !outline.tags.has('count') &&
    named.every(({ isOptional }) => isOptional);
  const values = lacksNumber ? [...named, { name: 'count', type: NUMBER, isOptional: false }] : named;
  // A tag named like a member of every object, such as `toString`, is left out: the inherited member has another type.
  const tags = [...outline.tags]
    .filter((name) => !outline.args.has(name) && !(name in Object.prototype))
    .map((name): MessageValue => ({ name, type: 'Kit.StyleFunction', isOptional: true }));
  if (!values.length && !tags.length) return {};
  const object = printMembers([...values, ...tags]);

  const counted = countedNames(outline);
  if (values.some(({ name }) => counted.has(name))) {
    const rest = values.map((value) => (counted.has(value.name) ? { ...value, isOptional: true } : value));
    // Without the `count` option this value picks the plural form, so it must be a number even if it shows as text.
    const picking = values.map((value) =>
      counted.has(value.name) && hasUnnamedPlural(outline) ? { ...value, type: NUMBER } : value,
    );
    return { values: printMembers([...picking, ...tags]), withCount: printMembers([...rest, ...tags]) };
  }
  const isLonePlural = values.length === 1 && outline.plurals.length > 0;
  return isLonePlural ? { values: object, withCount: `${object} | undefined` } : { values: object };
}

function printMembers(values: readonly MessageValue[]): string {
  const members = values.map(({ name, type, isOptional }) =>
    isOptional ? `${toKey(name)}?: ${type} | undefined` : `${toKey(name)}: ${type}`,
  );
  return `{ ${members.join('; ')} }`;
}
