'use client';

import { type ReactNode, useMemo } from 'react';
import { selfContained } from '../core/formatter/formatter.js';
import { renderMessage } from '../core/formatter/render-message.js';
import { createContext } from '../core/look-up/resolve-message.js';
import { extendScope } from '../core/look-up/scope.js';
import type { Style } from '../core/model/style.js';
import { toArgument } from '../core/resolve/to-argument.js';
import { useScope } from './provided.js';
import { useStable } from './use-stable.js';

/** Gives a function that formats and styles a value as the argument `name` is in a message. */
export function useArgumentFormat(name: string | number, style?: Style): (value: unknown) => ReactNode {
  const outer = useScope();
  const stable = useStable(style);
  return useMemo(() => {
    const scope = extendScope(outer, { args: stable ? { [name]: stable } : undefined });
    // The look of the base style is for whole messages.
    const theme = { ...scope.theme, base: { mapText: scope.theme.base?.mapText } };
    return (value) => {
      const context = { ...createContext(scope, scope.language, {}), theme };
      const pieces = [toArgument(`${name}`, value, undefined, context)];
      return selfContained(renderMessage({ pieces, context, scope, highlight: undefined }));
    };
  }, [outer, name, stable]);
}
