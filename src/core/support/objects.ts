import type { ReactElement } from 'react';

export type OneOrMany<T> = T | readonly T[];

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** Tells elements apart without importing React. JSON cannot forge the symbol. */
export const isElement = (value: unknown): value is ReactElement<Record<string, unknown>> =>
  isObject(value) && typeof value.$$typeof === 'symbol';

/** Looks a name up without reaching inherited properties such as `constructor`. */
export const own = <T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

export const toList = <T>(value: OneOrMany<T> | undefined): readonly T[] =>
  isArray(value) ? (value as readonly T[]) : value == null ? [] : [value];

/** Maps a record's values. `__proto__` stays an ordinary key. */
export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  const mapped: Record<string, unknown> = { ...record };
  for (const key in mapped) mapped[key] = map(record[key]!, key);
  return mapped as Record<string, U>;
}

/** Adds an item to the list under a key. */
export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The kind of a Temporal object, such as `'Date'` for a `PlainDate`, by the tag that every polyfill sets. */
export function temporalTypeOf(value: unknown): string | undefined {
  const tag = isObject(value) && (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return typeof tag === 'string' ? /^Temporal\.(?:Plain)?(\w+)/.exec(tag)?.[1] : undefined;
}

export const isDate = (value: unknown): boolean =>
  value instanceof Date || (temporalTypeOf(value) ?? 'Duration') !== 'Duration';
