const SHORT = 16;

/** Sorts in place. Most lists here are short, and `sort` costs more to set up than they take to order by insertion. */
export function sort<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > SHORT) return items.sort(compare);
  for (let next = 1; next < items.length; next++) {
    const item = items[next]!;
    let index = next;
    for (; index > 0 && compare(items[index - 1]!, item) > 0; index--) items[index] = items[index - 1]!;
    items[index] = item;
  }
  return items;
}
