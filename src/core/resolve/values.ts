import type { FlatStyle, StyleFunction } from '../model/style.js';
import { isImplicit, type Placeholder, type PluralNode } from '../model/template.js';
import { reportFailure } from '../problems/report.js';
import type { Context } from '../seams.js';
import { isComponent } from '../support/react-nodes.js';
import { isArray, isNumber, isObject, toList } from '../support/objects.js';

/** Stands for a value that was not given. `undefined` is a given value, which renders as nothing. */
export const MISSING: unique symbol = Symbol();

/** Follows a path such as `user.name`. Past the first step a class's getters count, but not `Object.prototype`. */
function atPath(values: object, path: string): unknown {
  let value: unknown = values;
  for (const key of path.split('.')) {
    if (!isObject(value)) return MISSING;
    const isInherited = value !== values && key in value && !(key in Object.prototype);
    if (!Object.hasOwn(value, key) && !isInherited) return MISSING;
    value = value[key];
  }
  return value;
}

/** A placeholder's value. One whose getter throws is reported, and shows as nothing. */
export function valueOf(
  { name, index }: Placeholder,
  context: Pick<Context, 'values' | 'count' | 'report'>,
): unknown {
  const { values, count, report } = context;
  try {
    const key = isArray(values) ? (index ?? name) : name;
    if (values && Object.hasOwn(values, key)) return (values as Record<string, unknown>)[key];
    if (values && name.includes('.')) return atPath(values, name);
  } catch (error) {
    reportFailure(report, name, error);
    return undefined;
  }
  if (index === 0) return valueOf({ name: 'count' }, context);
  return count !== undefined && (name === 'count' || +name === 0) ? count : MISSING;
}

/** The value that picks a plural's form. */
export function pluralValue(node: PluralNode, context: Context): unknown {
  const { values, count } = context;
  // An i18next plural also goes by `count`, but is stored without `counted`, which version 1 would read as "the first
  // number".
  const isCounted = node.counted ?? (node.name === 'count' && isImplicit(node));
  if (count !== undefined && (isCounted || !values)) return count;
  const value = valueOf(node, context);
  if (value !== MISSING || !isCounted || node.index !== undefined || node.cases['']) return value;
  try {
    return Object.values(values ?? {}).find(isNumber) ?? MISSING;
  } catch (error) {
    reportFailure(context.report, node.name, error);
    return undefined;
  }
}

// react-intl always hands its functions an array.
const toFunctionStyle = (render: StyleFunction): FlatStyle => ({
  wrap: (children, about) => render(toList(children), about),
});

/** A function or a component in `values` styles the tag of its name, as in react-intl. */
export function styleAmongValues(name: string, values: object | undefined): FlatStyle | undefined {
  try {
    const value = (values as Record<string, unknown> | undefined)?.[name];
    if (!value || !Object.hasOwn(values!, name)) return undefined;
    if (isComponent(value)) return { as: value };
    return typeof value === 'function' ? toFunctionStyle(value as StyleFunction) : undefined;
  } catch {
    // A getter that throws is reported if a placeholder reads it. Here it only means that the tag has no style.
    return undefined;
  }
}
