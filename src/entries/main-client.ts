'use client';

import type { Formatter } from '../core/formatter/formatter.js';
import type { RichTextComponent } from '../core/infer/message-options.js';
import type { Translations } from '../core/infer/translator.js';
import { cachedParser } from '../features/parser/cached-parser.js';
import * as hooks from '../react/message-hooks.js';

/** Renders a message as styled text. */
export const RichText: RichTextComponent = /* @__PURE__ */ hooks.richTextWith(cachedParser);

/** Formats a message under the provider. The result is stable while the options are equal. */
export const useRichText: hooks.UseRichText = /* @__PURE__ */ hooks.richTextHookWith(cachedParser);

/** The matches of a selector, in a `RichString` or in a message. */
export const useSelection: hooks.UseSelection = /* @__PURE__ */ hooks.selectionHookWith(cachedParser);

/** A formatter with the provider's defaults. */
export const useFormatter: () => Formatter = /* @__PURE__ */ hooks.formatterHookWith(cachedParser);

/** Gives `t`, which turns an id into text. With a prefix, `t('pay')` stands for the id `prefix.pay`. */
export const useTranslations: Translations = /* @__PURE__ */ hooks.translationsHookWith(cachedParser);
