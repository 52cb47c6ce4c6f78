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
