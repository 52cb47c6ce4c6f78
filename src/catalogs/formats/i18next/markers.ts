/** A `{{value}}` or a `$t(key)` in a text. */
export interface Marker {
  readonly 0: string;
  readonly index: number;
  /** What stands between its brackets. */
  readonly inside: string;
}

// In "{{{name}}}" the outer braces are text.
const START = /\{\{(?!\{)|\$t\(/g;
const INTERPOLATION = /^\{\{(.+?)\}\}/;
// i18next lets brackets nest once, and stand freely inside quotes.
const NESTING = /^\$t\(((?:[^()"']|"[^"]*"|'[^']*'|\((?:[^()"']|"[^"]*"|'[^']*')*\))*)\)/;
// A bound keeps a text of many unclosed starts linear.
const LONGEST_MARKER = 2000;

/** The markers of a text, in order. Those inside another are part of it. */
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
