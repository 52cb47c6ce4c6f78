// The first letter of a word. No word starts after an apostrophe, Catalan's middle dot, a soft hyphen or a joiner.
// The j is for Dutch, where ij takes its capital as one letter.
const WORD_START = /\p{L}(?<![\p{L}\p{M}\p{N}][\u00ad\u2060\p{Join_Control}]*['’·]?.)j?/gu;

/** Title case is usually upper case. But Georgian has none, and digraphs such as ǆ have their own. */
const GEORGIAN = /\p{Script=Georgian}/u;
const TITLE_DIGRAPHS: Record<string, string> = { Ǆ: 'ǅ', Ǉ: 'ǈ', Ǌ: 'ǋ', Ǳ: 'ǲ' };

function toTitleCase(letter: string, locale: string): string {
  if (GEORGIAN.test(letter)) return letter;
  // Greek drops its accents only in a word that is all capitals.
  const [first = '', ...rest] = letter.toLocaleUpperCase(/^el\b/.test(locale) ? 'en' : locale);
  return (TITLE_DIGRAPHS[first] ?? first) + rest.join('').toLowerCase();
}

function capitalize(text: string, locale: string, before: string): string {
  const isDutch = /^nl\b/.test(locale);
  return (before + text)
    .replace(WORD_START, (start, offset: number) => {
      if (isDutch && /^[iíIÍ]j$/.test(start)) return start.toUpperCase();
      const [letter = '', next = ''] = start;
      return offset < before.length ? start : toTitleCase(letter, locale) + next;
    })
    .slice(before.length);
}

/** `before` is the text just before `text`, since a word may continue across a tag. Throws for an unknown change. */
export function changeCase(
  text: string,
  change: 'upper' | 'lower' | 'capitalize',
  locale: string,
  before: string,
): string {
  if (change === 'upper') return text.toLocaleUpperCase(locale);
  if (change === 'lower') return text.toLocaleLowerCase(locale);
  if (change === 'capitalize') return capitalize(text, locale, before);
  throw new TypeError(`unknown mapText ${String(change)}`);
}
