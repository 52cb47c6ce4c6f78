import { isObject } from './objects.js';

/** The kind of a Temporal object, such as `'Date'` for a `PlainDate`, by the tag that every polyfill sets. */
export function temporalTypeOf(value: unknown): string | undefined {
  const tag = isObject(value) && (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return typeof tag === 'string' ? /^Temporal\.(?:Plain)?(\w+)/.exec(tag)?.[1] : undefined;
}

export const isDate = (value: unknown): boolean =>
  value instanceof Date || (temporalTypeOf(value) ?? 'Duration') !== 'Duration';
