'use client';

import { useMemo } from 'react';
import { translatorFor } from '../core/formatter/translator.js';
import type { Translations } from '../core/infer/translator.js';
import { withFeatures } from '../core/look-up/scope.js';
import type { Features } from '../core/seams.js';
import { useFormatterScope } from './use-formatter-scope.js';

export function translationsHookWith(builtIn: Features): Translations {
  const filled = withFeatures(builtIn);
  return function useTranslations(prefix) {
    const scope = filled(useFormatterScope());
    return useMemo(() => translatorFor(scope, prefix), [scope, prefix]);
  };
}

/** Gives `t`, which turns an id into text. With a prefix, `t('pay')` stands for the id `prefix.pay`. */
export const useTranslations: Translations = /* @__PURE__ */ translationsHookWith({});
