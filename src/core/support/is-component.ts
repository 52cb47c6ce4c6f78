import type { ComponentType } from 'react';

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
  // An element that is still streaming from a server has the brand of `lazy`, around a promise.
  return !/element|portal/.test(brand.description ?? '') && !branded?._payload?.then;
}
