import { isArray, isElement, isObject, mapValues } from './objects.js';

/** A copy of plain data and dates to some depth, for reading later, when its owner may have changed it. Anything else is kept as it is. */
export function snapshot<T>(value: T, depth: number): T {
  try {
    if (value instanceof Date) return new Date(value) as T;
    if (!isObject(value) || isElement(value) || depth === 0) return value;
    if (isArray(value)) return value.map((item) => snapshot(item, depth - 1)) as T;
    return value.constructor === Object
      ? (mapValues(value, (item) => snapshot(item, depth - 1)) as T)
      : value;
  } catch {
    // A getter that throws is reported where it is read.
    return value;
  }
}
