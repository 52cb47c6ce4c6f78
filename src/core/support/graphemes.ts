// A grapheme of several code units always holds one of these, so most text needs no segmenter: marks, format
// characters, Hangul jamo, a few signs that act as marks, and everything beyond the BMP.
const JOINER =
  /[\r\p{M}\p{Cf}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\udfff\uff9e\uff9f\u{10000}-\u{10ffff}]/gu;

let segmenter: Intl.Segmenter | undefined;

/** Segments a short window, because segmenting a whole long text takes quadratic time in V8. */
function graphemeLength(text: string, start: number): number {
  segmenter ??= new Intl.Segmenter();
  for (let size = 16; ; size *= 2) {
    const { length } = segmenter.segment(text.slice(start, start + size)).containing(0)!.segment;
    if (length < size - 2) return length;
  }
}

/** A 1 at each offset that falls inside a grapheme. Most texts have none, and get an empty list. */
function offsetsInside(text: string): ArrayLike<number> {
  if (text.search(JOINER) < 0) return [];
  const inside = new Uint8Array(text.length + 1);
  let done = 0;
  for (const { index } of text.matchAll(JOINER)) {
    done = Math.max(done, index - 1);
    while (done <= index) {
      const start = done;
      done += graphemeLength(text, start);
      inside.fill(1, start + 1, done);
    }
  }
  return inside;
}

/** Gives a test for whether an offset falls inside a grapheme. */
export function insideGrapheme(text: string): (offset: number) => boolean {
  let inside: ArrayLike<number> | undefined;
  return (offset) => (inside ??= offsetsInside(text)).length > 0 && inside[offset] === 1;
}

/** The offset `count` graphemes after `start`, or `end` if that comes first. */
export function skipGraphemes(
  isInside: (offset: number) => boolean,
  start: number,
  count: number,
  end: number,
): number {
  while (count > 0 && start < end) if (!isInside(++start)) count--;
  return start;
}
