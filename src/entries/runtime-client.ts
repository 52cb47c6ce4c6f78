'use client';

import type { Formatter } from '../core/formatter/formatter.js';
import type { RichTextComponent } from '../core/infer/message-options.js';
import type { Translations } from '../core/infer/translator.js';
import { withFeatures } from '../core/look-up/scope.js';
import { richTextWith } from '../react/rich-text.js';
import { argumentFormatHookWith, type UseArgumentFormat } from '../react/use-argument-format.js';
import { formatterHookWith, translationsHookWith } from '../react/use-formatter.js';
import {
  richTextHookWith,
  selectionHookWith,
  type UseRichText,
  type UseSelection,
} from '../react/use-rich-text.js';
import { RUNTIME } from './runtime-features.js';

const addBuiltIn = /* @__PURE__ */ withFeatures(RUNTIME);

/** Renders a compiled message as styled text. */
export const RichText: RichTextComponent = /* @__PURE__ */ richTextWith(addBuiltIn);

/** Formats a compiled message under the provider. The result is stable while the options are equal. */
export const useRichText: UseRichText = /* @__PURE__ */ richTextHookWith(addBuiltIn);

/** The matches of a selector, in a `RichString` or in a compiled message. */
export const useSelection: UseSelection = /* @__PURE__ */ selectionHookWith(addBuiltIn);

/** Gives a function that formats and styles a value as the argument `name` is in a message. */
export const useArgumentFormat: UseArgumentFormat = /* @__PURE__ */ argumentFormatHookWith(addBuiltIn);

/** A formatter with the provider's defaults. */
export const useFormatter: () => Formatter = /* @__PURE__ */ formatterHookWith(addBuiltIn);

/** Gives `t`, which turns an id into text. With a prefix, `t('pay')` stands for the id `prefix.pay`. */
export const useTranslations: Translations = /* @__PURE__ */ translationsHookWith(addBuiltIn);
