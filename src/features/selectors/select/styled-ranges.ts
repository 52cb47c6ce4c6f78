import type { FlatStyle } from '../../../core/model/style.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import { topmost } from './intervals.js';

/** The style of `cleared` and `mapped` ranges. As the later one, its empty list wins over any other. */
export const NO_MAP_TEXT: FlatStyle = { mapText: [] };

/** The stretches that the theme is kept off, in order and without overlaps. */
export const clearedIn = (ranges: readonly StyledRange[]): StyledRange[] =>
  topmost(ranges.filter(({ kind }) => kind === 'cleared'));

export const shift = (range: StyledRange, by: number): StyledRange => ({
  ...range,
  from: range.from + by,
  to: range.to + by,
});
