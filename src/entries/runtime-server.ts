import { createFormatterWith, type Formatter } from '../core/formatter/formatter.js';
import type { Defaults } from '../core/look-up/options.js';
import { type RichStringFunction, richStringWith } from '../features/rich-string/rich-string-function.js';
import { RUNTIME } from './runtime-features.js';

/** Renders compiled messages outside the React tree, or in a server component. */
export const createFormatter: (defaults?: Defaults) => Formatter =
  /* @__PURE__ */ createFormatterWith(RUNTIME);

/** Formats a compiled message into an immutable value that can be selected from, styled and edited. */
export const richString: RichStringFunction = /* @__PURE__ */ richStringWith(RUNTIME);
