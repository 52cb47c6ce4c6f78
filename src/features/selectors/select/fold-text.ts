import { firstWhere } from '../../../core/support/first-where.js';
import { memoize } from '../../../core/support/memoize.js';

export interface FoldOptions {
  readonly caseSensitive?: boolean | undefined;
  readonly ignoreAccents?: boolean | undefined;
}

/** A text without the differences that a search ignores, such as case and accents. */
export interface Folded {
  readonly text: string;
  /** Maps an offset back to the original text. Gives `undefined` inside a letter, as between the two s of a folded ß. */
  readonly unfold: (offset: number) => number | undefined;
}

/** A letter whose length changed in folding, at its folded offsets. Later offsets need `drift` added to unfold. */
interface Shift {
  readonly start: number;
  readonly end: number;
  readonly drift: number;
}

// Marks that writers often leave out: Latin, Greek and Cyrillic accents, Hebrew points, Arabic vowels and
// emoji variation selectors. Others are spelling: Indic vowel signs, Japanese voicing marks, the breve of й.
const ACCENT = /(?!(?<=[иИ])\u0306)(?=\p{M})[\u0300-\u036f\u0591-\u0670\ufe0f]/gu;

// Zero-width spaces, joiners, soft hyphens, direction marks and their like. Tag characters spell a flag, so they count.
const INVISIBLE = /(?![\u{e0020}-\u{e007f}])\p{Default_Ignorable_Code_Point}/gu;

export const withoutInvisible = (text: string): string => text.replace(INVISIBLE, '');

// What people type for the characters that Unicode does not decompose.
const PLAIN_FORMS: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  œ: 'oe',
  æ: 'ae',
  Ł: 'L',
  Ø: 'O',
  Đ: 'D',
  '’': "'",
  // Persian's kaf and yeh, and the dotless yeh, as an Arabic keyboard has them.
  '\u06a9': '\u0643',
  '\u06cc': '\u064a',
  '\u0649': '\u064a',
  // A tatweel only stretches a word.
  '\u0640': '',
};

// A letter with its marks, or a character that folding may change. Printable ASCII changes only in its capitals.
// Normalizing a run of marks takes quadratic time, so a run ends after 30, as in Unicode's stream-safe format.
const FOLDABLE = /[^]\p{M}{1,30}|[^ -@[-~]/gu;

function foldLetter(letter: string, { caseSensitive, ignoreAccents }: FoldOptions, locale: string): string {
  const lower = caseSensitive
    ? letter
    : letter.toLocaleLowerCase(locale).replace('ß', 'ss').replace('ς', 'σ');
  if (!ignoreAccents) return lower.normalize('NFD');
  // NFKD also folds no-break spaces, ligatures and full-width forms.
  return withoutInvisible(lower)
    .normalize('NFKD')
    .replace(ACCENT, '')
    .replace(/[^]/g, (character) => PLAIN_FORMS[character] ?? character);
}

function foldText(original: string, fold: (letter: string) => string): Folded {
  const shifts: Shift[] = [{ start: 0, end: 0, drift: 0 }];
  let drift = 0;
  const text = original.replace(FOLDABLE, (letter, offset: number) => {
    const folded = fold(letter);
    const start = offset - drift;
    drift += letter.length - folded.length;
    if (folded.length !== letter.length) shifts.push({ start, end: start + folded.length, drift });
    return folded;
  });
  function unfold(offset: number): number | undefined {
    const last = shifts[firstWhere(shifts, ({ start, end }) => start >= offset && end > offset) - 1]!;
    return last.end > offset ? undefined : offset + last.drift;
  }
  return { text, unfold };
}

export const isAscii = (text: string): boolean => !/[^\t-~]/.test(text);
const sameOffset = (offset: number): number => offset;

type Folder = (text: string) => Folded;

/** A folder caches its results, since each letter typed into a search box searches the same texts again. */
function createFolder(options: FoldOptions, locale: string): Folder {
  const fold = memoize((letter) => foldLetter(letter, options, locale), 1_000_000);
  const foldAny = memoize((text) => foldText(text, fold), 2_000_000);
  // ASCII has a short cut, except where case counts, or where I lowers to a dotless ı, as in Turkish.
  const lowersAscii = fold('I') === 'i';
  return (text) =>
    lowersAscii && isAscii(text) ? { text: text.toLowerCase(), unfold: sameOffset } : foldAny(text);
}

/** A locale's folders, with a slot for each of the four combinations of options. */
const foldersOf = /* @__PURE__ */ memoize((): Folder[] => [], 1000);

/** The function that folds texts for some options and a locale. This runs for every message, so it builds no key. */
export function folderFor({ caseSensitive, ignoreAccents }: FoldOptions, locale: string): Folder {
  const slot = (caseSensitive ? 2 : 0) + (ignoreAccents ? 1 : 0);
  return (foldersOf(locale)[slot] ??= createFolder({ caseSensitive, ignoreAccents }, locale));
}
