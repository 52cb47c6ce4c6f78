import type { RichStringFunction } from '../features/rich-string/rich-string-function.js';
import type { Defaults } from '../core/look-up/options.js';
import { cachedParser } from '../features/parser/cached-parser.js';
import type { Formatter } from '../core/formatter/formatter.js';
import { createFormatterWith, richStringWith } from '../core/formatter/with-parser.js';

/** Renders messages outside the React tree, or in a server component. */
export const createFormatter: (defaults?: Defaults) => Formatter =
  /* @__PURE__ */ createFormatterWith(cachedParser);

/** Formats a message into an immutable value that can be selected from, styled and edited. */
export const richString: RichStringFunction = /* @__PURE__ */ richStringWith(cachedParser);
