import type { Offsets } from '../../../core/model/layout-space.js';
import { type Folded, folderFor, type FoldOptions, isAscii, withoutInvisible } from './fold-text.js';

export interface SearchOptions extends FoldOptions {
  /** Set for highlights: a match that would split a grapheme grows to all of it, instead of being dropped. */
  readonly widens?: boolean | undefined;
}

/** Whether a match may not start or end at an offset: inside a grapheme, or with `wholeWord` inside a word. */
type ForbidsEdge = (offset: number) => boolean;
/** Turns an occurrence of the query into a match, or rejects it. */
type ToMatch = (start: number, end: number) => Offsets | undefined;

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
// These turn the letter before them into another: a voicing mark, the breve of й, the end of a Hangul syllable.
const CHANGES_LETTER = /[\u3099\u309a\u0306\u1160-\u11ff]/;

/** Returns a function that moves an offset to an edge of its grapheme. A part of an emoji is no match, and fails. */
function createSnap(
  text: string,
  forbidsEdge: ForbidsEdge,
  edge: keyof Offsets,
): (offset: number) => number | undefined {
  // Remember the last grapheme, since a long one may hold many matches.
  let grapheme: Offsets = { start: 0, end: 0 };
  let isEmoji = false;
  return (offset) => {
    if (!forbidsEdge(offset)) return offset;
    if (offset <= grapheme.start || offset >= grapheme.end) {
      let start = offset;
      let end = offset;
      while (start > 0 && forbidsEdge(start)) start--;
      while (end < text.length && forbidsEdge(end)) end++;
      grapheme = { start, end };
      isEmoji = EMOJI.test(text.slice(start, end));
    }
    return isEmoji ? undefined : grapheme[edge];
  };
}

function createWidener(text: string, forbidsEdge: ForbidsEdge): ToMatch {
  const snapStart = createSnap(text, forbidsEdge, 'start');
  const snapEnd = createSnap(text, forbidsEdge, 'end');
  return (foundStart, foundEnd) => {
    const start = snapStart(foundStart);
    const end = snapEnd(foundEnd);
    return start === undefined || end === undefined ? undefined : { start, end };
  };
}

function findAll(haystack: string, needle: string, toMatch: ToMatch): Offsets[] {
  const found: Offsets[] = [];
  let at = needle ? haystack.indexOf(needle) : -1;
  while (at >= 0) {
    const match = toMatch(at, at + needle.length);
    if (match) found.push(match);
    at = haystack.indexOf(needle, at + (match ? needle.length : 1));
  }
  return found;
}

function findFolded({ text, unfold }: Folded, needle: string, toMatch: ToMatch): Offsets[] {
  return findAll(text, needle, (foldedStart, foldedEnd) => {
    const start = unfold(foldedStart);
    const end = unfold(foldedEnd);
    const isWhole = start !== undefined && end !== undefined && !CHANGES_LETTER.test(text.charAt(foldedEnd));
    return isWhole ? toMatch(start, end) : undefined;
  });
}

/** An unfolded match includes the invisible characters after it. Drops those that are graphemes of their own. */
function trimEnd(text: string, { start, end }: Offsets, forbidsEdge: ForbidsEdge): Offsets {
  while (end > start + 1 && !withoutInvisible(text[end - 1]!) && !forbidsEdge(end - 1)) end--;
  return { start, end };
}

/** Returns a function that finds `query` in a text, comparing the two in their folded forms. */
export function createSearch(
  query: string,
  options: SearchOptions,
  locale: string,
): (text: string, forbidsEdge: ForbidsEdge) => Offsets[] {
  const fold = folderFor(options, locale);
  const needle = fold(query).text;
  return (text, forbidsEdge) => {
    const exact: ToMatch = (start, end) =>
      forbidsEdge(start) || forbidsEdge(end) ? undefined : { start, end };
    const toMatch = options.widens ? createWidener(text, forbidsEdge) : exact;
    const found = findFolded(fold(text), needle, toMatch);
    if (!options.ignoreAccents || isAscii(text)) return found;
    const trimmed = found.map((match) => trimEnd(text, match, forbidsEdge));
    // Folding drops and reorders marks, which can hide a literal occurrence. So a highlight searches the original too.
    // `findHighlights` joins what the two searches both find.
    return options.widens ? [...trimmed, ...findAll(text, query, toMatch)] : trimmed;
  };
}
