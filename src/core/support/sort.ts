/** Sorts in place. Most lists here are short and in order already, and `sort` costs more to set up than to run. */
export function sort<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  for (let index = 1; index < items.length; index++) {
    if (compare(items[index - 1]!, items[index]!) > 0) return items.sort(compare);
  }
  return items;
}
