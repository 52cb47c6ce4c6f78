/** A `{{value}}` or a `$t(key)` in a text. */
export interface Marker {
  readonly 0: string;
  readonly index: number;
  /** The text between the brackets. */
  readonly inside: string;
}

// In "{{{name}}}" the outer braces are text.
const START = /\{\{(?!\{)|\$t\(/g;
const INTERPOLATION = /^\{\{(.+?)\}\}/;
// In `$t()`, i18next allows one level of nested brackets, and any number inside quotes.
const NESTING = /^\$t\(((?:[^()"']|"[^"]*"|'[^']*'|\((?:[^()"']|"[^"]*"|'[^']*')*\))*)\)/;
// The bound keeps the scan linear in a text with many unclosed markers.
const LONGEST_MARKER = 2000;

/** The markers of a text, in order. A marker inside another is not listed. */
export function markersIn(text: string): Marker[] {
  const markers: Marker[] = [];
  for (let start; (start = START.exec(text));) {
    const { index } = start;
    const found = (start[0] === '{{' ? INTERPOLATION : NESTING).exec(
      text.slice(index, index + LONGEST_MARKER),
    );
    if (!found) continue;
    markers.push({ 0: found[0], index, inside: found[1]! });
    START.lastIndex = index + found[0].length;
  }
  return markers;
}

export const showsCount = (text: string): boolean => /\{\{-?\s*count\b/.test(text);
