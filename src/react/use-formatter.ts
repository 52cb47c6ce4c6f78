'use client';

import { useMemo } from 'react';
import { type Formatter, formatterFor } from '../core/formatter/formatter.js';
import { type AddFeatures, addNoFeatures } from '../core/look-up/scope.js';
import { useFormatterScope } from './use-formatter-scope.js';

export function formatterHookWith(addBuiltIn: AddFeatures): () => Formatter {
  return function useFormatter() {
    const scope = addBuiltIn(useFormatterScope());
    return useMemo(() => formatterFor(scope), [scope]);
  };
}

/** A formatter with the provider's defaults. */
export const useFormatter: () => Formatter = /* @__PURE__ */ formatterHookWith(addNoFeatures);
