import type { PrintfFormat } from '../../../core/model/template.js';

/** Gives the index of the value at a position such as `2$`. With no position, that is the next value. */
export type TakeIndex = (position: string | undefined) => number;

export function indexesFrom(firstIndex: number): TakeIndex {
  let next = firstIndex;
  return (position) => (position ? parseInt(position) - 1 : next++);
}

/** The values that `%*.*f` takes its width and its precision from. They come before its own. */
export function givenSizes(
  { groups }: RegExpExecArray,
  take: TakeIndex,
): Pick<PrintfFormat, 'widthFrom' | 'precisionFrom'> {
  const { widthStar, precisionStar } = groups!;
  return {
    ...(widthStar && { widthFrom: take(widthStar.slice(1)) }),
    ...(precisionStar && { precisionFrom: take(precisionStar.slice(1)) }),
  };
}

/** Whether a specifier is rather a percentage that runs on into a word, as in "100%ig" and "100%natural". */
export function isPercentage({ 0: typed, index, input }: RegExpExecArray): boolean {
  const [before = '', after = ''] = [input[index - 1], input[index + typed.length]];
  return /^%[a-z]+$/i.test(typed) && /\d/.test(before) && /\p{Ll}/u.test(after);
}
