import type { ComponentType } from 'react';
import { isArray, isElement, isObject } from './objects.js';

interface Branded {
  $$typeof?: unknown;
  prototype?: { isReactComponent?: unknown };
  _payload?: { then?: unknown };
}

/** Whether a value can only be mounted: a class, a client reference, or what `memo`, `forwardRef` and `lazy` give. */
export function isComponent(value: unknown): value is ComponentType {
  const branded = value as Branded | undefined;
  const brand = branded?.$$typeof;
  if (typeof brand !== 'symbol') return !!branded?.prototype?.isReactComponent;
  // An element that is still streaming from a server has the `$$typeof` of `lazy`, with a promise as its payload.
  return !/element|portal/.test(brand.description ?? '') && !branded?._payload?.then;
}

/** Whether React accepts a child. React throws for an object that is not an element, an iterable or a promise. */
export function isRenderable(node: unknown): boolean {
  if (isArray(node)) return node.every(isRenderable);
  if (!isObject(node)) return true;
  return isElement(node) ? !isComponent(node) : Symbol.iterator in node || 'then' in node;
}
