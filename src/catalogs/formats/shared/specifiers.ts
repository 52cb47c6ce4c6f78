import type { PrintfFormat } from '../../../core/model/template.js';

/** Returns the index of the value at a position such as `2$`, or of the next value if there is no position. */
export type TakeIndex = (position: string | undefined) => number;

export function indexesFrom(firstIndex: number): TakeIndex {
  let next = firstIndex;
  return (position) => (position ? parseInt(position) - 1 : next++);
}

/** The indexes of the values that `%*.*f` takes its width and precision from. Both come before the value to show. */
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

/** Whether a matched specifier is really a percent sign before a word, as in "100%ig" and "100%natural". */
export function isPercentage({ 0: typed, index, input }: RegExpExecArray): boolean {
  const [before = '', after = ''] = [input[index - 1], input[index + typed.length]];
  return /^%[a-z]+$/i.test(typed) && /\d/.test(before) && /\p{Ll}/u.test(after);
}
