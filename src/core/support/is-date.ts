import { isObject } from './objects.js';

/** `Date` for a `Temporal.PlainDate`. The tag is the same in every polyfill. */
export function temporalTypeOf(value: unknown): string | undefined {
  const tag = isObject(value) && (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return typeof tag === 'string' ? /^Temporal\.(?:Plain)?(\w+)/.exec(tag)?.[1] : undefined;
}

export const isDate = (value: unknown): boolean =>
  value instanceof Date || (temporalTypeOf(value) ?? 'Duration') !== 'Duration';
