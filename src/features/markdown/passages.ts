/** After this many delimiters a passage ends at the next space where none is open; after four times as many, at once. */
const ENOUGH_DELIMITERS = 100;

/**
 * Cuts text into passages that can be parsed one by one: at blank lines, which no inline markup crosses, and
 * inside a paragraph with very many delimiters, over which the library would take quadratic time.
 */
export function* toPassages(text: string): Generator<string> {
  const open = new Set<string>();
  let start = 0;
  let delimiters = 0;
  for (const { 0: found, 1: space, index } of text.matchAll(/(\s+)|([*_~`])\2{0,2}|[[\]<&]/g)) {
    const isBlankLine = space && space.indexOf('\n') < space.lastIndexOf('\n');
    if (
      isBlankLine ||
      (space && !open.size && delimiters > ENOUGH_DELIMITERS) ||
      delimiters > 4 * ENOUGH_DELIMITERS
    ) {
      yield text.slice(start, index);
      [start, delimiters] = [index, 0];
      open.clear();
    }
    if (space) continue;
    delimiters++;
    const pair = found === ']' ? '[' : found;
    if (found !== '<' && found !== '&' && !open.delete(pair)) open.add(pair);
  }
  yield text.slice(start);
}
