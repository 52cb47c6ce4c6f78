import { type Folded, folderFor, type FoldOptions, isAscii } from './fold-text.js';

export interface SearchOptions extends FoldOptions {
  /** A match that would split a grapheme takes all of it, in place of being dropped. */
  readonly widens?: boolean | undefined;
}

type Range = [start: number, end: number];
type IsInside = (offset: number) => boolean;
/** The range to report for a place where the query stands, if that is a match. */
type Fit = (start: number, end: number) => Range | undefined;

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
// These make another letter of the one before: a voicing mark, the breve of й, the end of a Hangul syllable.
const CHANGES_LETTER = /[\u3099\u309a\u0306\u1160-\u11ff]/;

/** Moves an offset to an edge of its grapheme. A part of an emoji is another emoji, so that gives `undefined`. */
function createSnap(text: string, isInside: IsInside, edge: 0 | 1): (offset: number) => number | undefined {
  // The last grapheme is kept, since a long one may hold many matches.
  let grapheme: Range = [0, 0];
  let isEmoji = false;
  return (offset) => {
    if (!isInside(offset)) return offset;
    if (offset <= grapheme[0] || offset >= grapheme[1]) {
      let [start, end] = [offset, offset];
      while (start > 0 && isInside(start)) start--;
      while (end < text.length && isInside(end)) end++;
      grapheme = [start, end];
      isEmoji = EMOJI.test(text.slice(start, end));
    }
    return isEmoji ? undefined : grapheme[edge];
  };
}

function widening(text: string, isInside: IsInside): Fit {
  const [snapStart, snapEnd] = [createSnap(text, isInside, 0), createSnap(text, isInside, 1)];
  return (from, to) => {
    const [start, end] = [snapStart(from), snapEnd(to)];
    return start === undefined || end === undefined ? undefined : [start, end];
  };
}

function findAll(haystack: string, needle: string, fit: Fit): Range[] {
  const found: Range[] = [];
  let at = needle ? haystack.indexOf(needle) : -1;
  while (at >= 0) {
    const range = fit(at, at + needle.length);
    if (range) found.push(range);
    at = haystack.indexOf(needle, at + (range ? needle.length : 1));
  }
  return found;
}

function findFolded({ text, originOf }: Folded, needle: string, fit: Fit): Range[] {
  return findAll(text, needle, (from, to) => {
    const [start, end] = [originOf(from), originOf(to)];
    const isWhole = start !== undefined && end !== undefined && !CHANGES_LETTER.test(text.charAt(to));
    return isWhole ? fit(start, end) : undefined;
  });
}

function joinOverlaps(ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && range[0] < last[1]) last[1] = Math.max(last[1], range[1]);
    else joined.push(range);
  }
  return joined;
}

/** Gives `[start, end]` for each place in `text` that reads as `query`. None ends where `isInside` forbids a cut. */
export function createSearch(
  query: string,
  options: SearchOptions,
  locale: string,
): (text: string, isInside: IsInside) => Range[] {
  const fold = folderFor(options, locale);
  const needle = fold(query).text;
  return (text, isInside) => {
    if (!options.widens) {
      const uncut: Fit = (start, end) => (isInside(start) || isInside(end) ? undefined : [start, end]);
      return findFolded(fold(text), needle, uncut);
    }
    // Folding can hide the query's own characters, as when it drops or reorders marks.
    const fit = widening(text, isInside);
    const found = findFolded(fold(text), needle, fit);
    return isAscii(text) ? found : joinOverlaps([...found, ...findAll(text, query, fit)]);
  };
}
