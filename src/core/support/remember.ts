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
