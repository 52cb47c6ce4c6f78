import { isArray, isElement, isObject } from './objects.js';

// Stops the recursion on circular data.
const MAX_DEPTH = 20;

/** Compares plain data, dates, regular expressions and elements by content, and everything else by `isSame`. */
export function isEqual(a: unknown, b: unknown, isSame = Object.is, depth = 0): boolean {
  if (isSame(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor || depth > MAX_DEPTH) return false;
  if (a instanceof Date) return +a === +b;
  if (a instanceof RegExp) return a.source === b.source && a.flags === b.flags;
  const keys = isElement(a) ? ['type', 'key', 'props'] : Object.keys({ ...a, ...b });
  return (
    (isArray(a) || a.constructor === Object) &&
    keys.every((key) => key in a === key in b && isEqual(a[key], b[key], isSame, depth + 1))
  );
}
