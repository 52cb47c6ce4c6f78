'use client';

import { useMemo } from 'react';
import { translatorFor } from '../core/formatter/translator.js';
import type { Translations } from '../core/infer/translator.js';
import { type AddFeatures, addNoFeatures } from '../core/look-up/scope.js';
import { useFormatterScope } from './use-formatter-scope.js';

export function translationsHookWith(addBuiltIn: AddFeatures): Translations {
  return function useTranslations(prefix) {
    const scope = addBuiltIn(useFormatterScope());
    return useMemo(() => translatorFor(scope, prefix), [scope, prefix]);
  };
}

/** Gives `t`, which turns an id into text. With a prefix, `t('pay')` stands for the id `prefix.pay`. */
export const useTranslations: Translations = /* @__PURE__ */ translationsHookWith(addNoFeatures);
