/** A number with its noun, for the tools' own English. "Untranslated" stands alone, as in "3 untranslated". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 || noun === 'untranslated' ? '' : 's'}`;
