'use client';

import { type ReactNode, useMemo } from 'react';
import { inOwnFragment, renderMessage } from '../core/formatter/render-message.js';
import { type AddFeatures, addNoFeatures, createContext, extendScope } from '../core/look-up/scope.js';
import type { Style } from '../core/model/style.js';
import { toArgument } from '../core/resolve/format-value.js';
import { snapshot } from '../core/support/snapshot.js';
import { useScope } from './provided.js';
import { useStable } from './use-stable.js';

export type UseArgumentFormat = (name: string | number, style?: Style) => (value: unknown) => ReactNode;

export function argumentFormatHookWith(addBuiltIn: AddFeatures): UseArgumentFormat {
  return function useArgumentFormat(name, style) {
    const outer = addBuiltIn(useScope());
    const stable = useStable(snapshot(style, 5));
    return useMemo(() => {
      const scope = extendScope(outer, { args: stable ? { [name]: stable } : undefined });
      // Of the base style only `mapText` applies to a lone value. The rest is for whole messages.
      const theme = { ...scope.theme, base: { mapText: scope.theme.base?.mapText } };
      return (value) => {
        const context = { ...createContext(scope, scope.readerLocale, {}), theme };
        const pieces = [toArgument(`${name}`, value, undefined, context)];
        return inOwnFragment(renderMessage({ pieces, context, highlight: undefined }));
      };
    }, [outer, name, stable]);
  };
}

/** Gives a function that formats and styles a value as the argument `name` is in a message. */
export const useArgumentFormat: UseArgumentFormat = /* @__PURE__ */ argumentFormatHookWith(addNoFeatures);
