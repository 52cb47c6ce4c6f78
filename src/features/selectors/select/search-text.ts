import type { Offsets } from '../../../core/model/layout-space.js';
import { type Folded, folderFor, type FoldOptions, isAscii, withoutInvisible } from './fold-text.js';

export interface SearchOptions extends FoldOptions {
  /** A match that would split a grapheme takes all of it, in place of being dropped. */
  readonly widens?: boolean | undefined;
}

type IsInside = (offset: number) => boolean;
/** What to report for a place where the query stands, if that is a match. */
type Fit = (start: number, end: number) => Offsets | undefined;

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
// These make another letter of the one before: a voicing mark, the breve of й, the end of a Hangul syllable.
const CHANGES_LETTER = /[\u3099\u309a\u0306\u1160-\u11ff]/;

/** Moves an offset to an edge of its grapheme. A part of an emoji is another emoji, so that gives `undefined`. */
function createSnap(
  text: string,
  isInside: IsInside,
  edge: keyof Offsets,
): (offset: number) => number | undefined {
  // The last grapheme is kept, since a long one may hold many matches.
  let grapheme: Offsets = { start: 0, end: 0 };
  let isEmoji = false;
  return (offset) => {
    if (!isInside(offset)) return offset;
    if (offset <= grapheme.start || offset >= grapheme.end) {
      let [start, end] = [offset, offset];
      while (start > 0 && isInside(start)) start--;
      while (end < text.length && isInside(end)) end++;
      grapheme = { start, end };
      isEmoji = EMOJI.test(text.slice(start, end));
    }
    return isEmoji ? undefined : grapheme[edge];
  };
}

function widening(text: string, isInside: IsInside): Fit {
  const [snapStart, snapEnd] = [createSnap(text, isInside, 'start'), createSnap(text, isInside, 'end')];
  return (foundStart, foundEnd) => {
    const [start, end] = [snapStart(foundStart), snapEnd(foundEnd)];
    return start === undefined || end === undefined ? undefined : { start, end };
  };
}

function findAll(haystack: string, needle: string, fit: Fit): Offsets[] {
  const found: Offsets[] = [];
  let at = needle ? haystack.indexOf(needle) : -1;
  while (at >= 0) {
    const match = fit(at, at + needle.length);
    if (match) found.push(match);
    at = haystack.indexOf(needle, at + (match ? needle.length : 1));
  }
  return found;
}

function findFolded({ text, unfold }: Folded, needle: string, fit: Fit): Offsets[] {
  return findAll(text, needle, (foldedStart, foldedEnd) => {
    const [start, end] = [unfold(foldedStart), unfold(foldedEnd)];
    const isWhole = start !== undefined && end !== undefined && !CHANGES_LETTER.test(text.charAt(foldedEnd));
    return isWhole ? fit(start, end) : undefined;
  });
}

/** Folding leaves the invisible characters after a match inside it. Those that are graphemes of their own go out. */
function trimEnd(text: string, { start, end }: Offsets, isInside: IsInside): Offsets {
  while (end > start + 1 && !withoutInvisible(text[end - 1]!) && !isInside(end - 1)) end--;
  return { start, end };
}

function joinOverlaps(matches: Offsets[]): Offsets[] {
  const joined: Offsets[] = [];
  for (const match of matches.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && match.start < last.end)
      joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, match.end) };
    else joined.push(match);
  }
  return joined;
}

/** Gives the offsets of each place in `text` that reads as `query`. None ends where `isInside` forbids a cut. */
export function createSearch(
  query: string,
  options: SearchOptions,
  locale: string,
): (text: string, isInside: IsInside) => Offsets[] {
  const fold = folderFor(options, locale);
  const needle = fold(query).text;
  return (text, isInside) => {
    const uncut: Fit = (start, end) => (isInside(start) || isInside(end) ? undefined : { start, end });
    const fit = options.widens ? widening(text, isInside) : uncut;
    const found = findFolded(fold(text), needle, fit);
    if (!options.ignoreAccents || isAscii(text)) return found;
    const trimmed = found.map((match) => trimEnd(text, match, isInside));
    // Folding can hide the query's own characters, as when it drops or reorders marks.
    return options.widens ? joinOverlaps([...trimmed, ...findAll(text, query, fit)]) : trimmed;
  };
}
