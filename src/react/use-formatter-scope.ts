'use client';

import { useContext, useMemo } from 'react';
import { lackIn } from '../core/lazy/loader.js';
import { rootScope, type Scope } from '../core/look-up/scope.js';
import { RichTextContext } from './provided.js';

/**
 * The provider's scope, for calls that may come outside a render and so cannot suspend.
 * One that names a locale which has not loaded is reported, and ends in the provider's language, and not in the bare id.
 */
export function useFormatterScope(): Scope {
  const provided = useContext(RichTextContext);
  return useMemo(() => {
    if (!provided) return rootScope();
    const { scope, loaders } = provided;
    if (!loaders.length) return scope;
    // The last fallback stays last, since it is also the language of a `message` beside an id.
    const fallbacks = [...scope.fallbacks, scope.readerLocale, ...scope.fallbacks.slice(-1)];
    const onLocale: Scope['onLocale'] = (options, report) => {
      const lack = lackIn(loaders, { ...options, locale: options.locale ?? scope.readerLocale.tag });
      if (lack) report('load-failed', lack.cause);
    };
    return { ...scope, fallbacks, onLocale };
  }, [provided]);
}
