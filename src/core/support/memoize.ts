const ENTRY_COST = 100;

/**
 * Remembers `create`'s results, within a budget counted in characters of keys.
 * A full cache starts over: unlike LRU, that costs a hit nothing.
 */
export function memoize<T>(create: (key: string) => T, budget = 100_000): (key: string) => T {
  const cache = new Map<string, T>();
  let spent = 0;
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      value = create(key);
      if (spent > budget) {
        cache.clear();
        spent = 0;
      }
      spent += key.length + ENTRY_COST;
      cache.set(key, value);
    }
    return value;
  };
}

/** Remembers `create`'s result for as long as its first argument lives. That object must not change. */
export function remember<Key extends object, Rest extends unknown[], T>(
  create: (key: Key, ...rest: Rest) => T,
): (key: Key, ...rest: Rest) => T {
  const cache = new WeakMap<Key, T>();
  return (key, ...rest) => {
    let value = cache.get(key);
    if (value === undefined) cache.set(key, (value = create(key, ...rest)));
    return value;
  };
}
