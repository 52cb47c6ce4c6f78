import type { Features } from '../core/seams.js';
import { dates } from '../features/dates/dates.js';
import { parser } from '../features/parser/parser.js';
import { printf } from '../features/printf/printf.js';
import { selectors } from '../features/selectors/selectors.js';

/** The main entry is the core with these. */
export const MAIN: Features = { ...parser, ...selectors, ...dates, ...printf };
