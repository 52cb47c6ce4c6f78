import { isArray, isElement, isObject } from './objects.js';

/**
 * Copies plain data and dates down to `depth`, so that later mutations by the caller do not show. Anything else is kept
 * by reference. An object that occurs twice is copied once.
 */
export function snapshot<T>(value: T, depth: number, copies = new Map<unknown, unknown>()): T {
  try {
    if (!isObject(value) || depth === 0) return value;
    if (value instanceof Date) return new Date(value) as T;
    if (copies.has(value)) return copies.get(value) as T;
    if (isElement(value) || !(isArray(value) || value.constructor === Object)) return value;
    const copy = (isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copies.set(value, copy);
    for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], depth - 1, copies);
    return copy as T;
  } catch {
    // A getter that throws is reported where it is read.
    return value;
  }
}
