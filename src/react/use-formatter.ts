'use client';

import { useMemo } from 'react';
import { type Formatter, formatterFor } from '../core/formatter/formatter.js';
import { withFeatures } from '../core/look-up/scope.js';
import type { Features } from '../core/seams.js';
import { useFormatterScope } from './use-formatter-scope.js';

export function formatterHookWith(builtIn: Features): () => Formatter {
  const filled = withFeatures(builtIn);
  return function useFormatter() {
    const scope = filled(useFormatterScope());
    return useMemo(() => formatterFor(scope), [scope]);
  };
}

/** A formatter with the provider's defaults. */
export const useFormatter: () => Formatter = /* @__PURE__ */ formatterHookWith({});
