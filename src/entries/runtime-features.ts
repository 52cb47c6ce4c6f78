import { plainParser } from '../core/look-up/resolve-message.js';
import type { Features } from '../core/seams.js';
import { dates } from '../features/dates/dates.js';
import { printf } from '../features/printf/printf.js';
import { selectors } from '../features/selectors/selectors.js';

/** The runtime entry is the core with these features. It reports a string that needs parsing as a `syntax` problem. */
export const RUNTIME: Features = {
  parser: /* @__PURE__ */ plainParser('syntax', 'the runtime entry has no parser'),
  ...selectors,
  ...dates,
  ...printf,
};
