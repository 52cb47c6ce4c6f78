import { Children, type ReactNode } from 'react';
import { keyed } from '../../core/render/siblings.js';
import { isComponent } from '../../core/support/is-component.js';
import { isArray, isElement, mapValues, toList } from '../../core/support/objects.js';
import { addressIn, refusesScript } from '../../core/theme/links.js';

/** A function that renders a tag, among a call's values or in `defaultRichTextElements`. */
type Handler = (chunks: readonly ReactNode[]) => ReactNode;

export type NamedValues = Readonly<Record<string, unknown>>;

export const isHandler = (value: unknown): value is Handler =>
  typeof value === 'function' && !isComponent(value);

const isString = (node: unknown): node is string => typeof node === 'string';

/** Calls a handler with its chunks and nothing else, since older apps write `(...chunks) =>`. */
function callHandler(handler: Handler, children: ReactNode): ReactNode {
  const node = handler(toList(children));
  if (isArray(node)) return node.every(isString) ? node.join('') : Children.toArray(node);
  // The renderer would refuse the app's own `javascript:void(0)` link or `data:` download, but sees into no fragment.
  return isElement(node) && refusesScript(addressIn(node.props), () => {}) ? keyed(node) : node;
}

/**
 * Values whose handlers the renderer can call, as a call's values or as the styles of tags.
 * `onRich` hears of each handler that gives more than text.
 */
export function bindHandlers(values: NamedValues, onRich?: () => void): NamedValues {
  return mapValues(values, (value) => {
    if (!isHandler(value)) return value;
    return (children: ReactNode) => {
      const node = callHandler(value, children);
      if (!isString(node)) onRich?.();
      return node;
    };
  });
}
