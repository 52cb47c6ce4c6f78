'use client';

import { useContext, useMemo } from 'react';
import { type Formatter, formatterFor } from '../core/formatter/formatter.js';
import { translatorFor } from '../core/formatter/translator.js';
import type { Translations } from '../core/infer/translator.js';
import { findMissing } from '../core/lazy/loader.js';
import { type AddFeatures, addNoFeatures, rootScope, type Scope } from '../core/look-up/scope.js';
import { RichTextContext } from './provided.js';

/**
 * The provider's scope, for calls that may come outside a render and so cannot suspend. A call that names a locale
 * which has not loaded is reported, and falls back on the provider's locale before it shows the bare id.
 */
function useFormatterScope(): Scope {
  const provided = useContext(RichTextContext);
  return useMemo(() => {
    if (!provided) return rootScope();
    const { scope, loaders } = provided;
    if (!loaders.length) return scope;
    // The last fallback stays last, since it is also the locale of a `message` beside an id.
    const fallbacks = [...scope.fallbacks, scope.readerLocale, ...scope.fallbacks.slice(-1)];
    const onLocale: Scope['onLocale'] = (options, report) => {
      const missing = findMissing(loaders, { ...options, locale: options.locale ?? scope.readerLocale.tag });
      if (missing) report('load-failed', missing.cause);
    };
    return { ...scope, fallbacks, onLocale };
  }, [provided]);
}

export function formatterHookWith(addBuiltIn: AddFeatures): () => Formatter {
  return function useFormatter() {
    const scope = addBuiltIn(useFormatterScope());
    return useMemo(() => formatterFor(scope), [scope]);
  };
}

/** A formatter with the provider's defaults. */
export const useFormatter: () => Formatter = /* @__PURE__ */ formatterHookWith(addNoFeatures);

export function translationsHookWith(addBuiltIn: AddFeatures): Translations {
  return function useTranslations(prefix) {
    const scope = addBuiltIn(useFormatterScope());
    return useMemo(() => translatorFor(scope, prefix), [scope, prefix]);
  };
}

/** Gives `t`, which turns an id into text. With a prefix, `t('pay')` stands for the id `prefix.pay`. */
export const useTranslations: Translations = /* @__PURE__ */ translationsHookWith(addNoFeatures);
