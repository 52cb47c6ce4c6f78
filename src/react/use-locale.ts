'use client';

import { useCallback, useContext, useEffect, useMemo, useRef } from 'react';
import { findMissing, preferenceOf } from '../core/lazy/loader.js';
import { localeInfosOf } from '../core/locale/locale-info.js';
import { rootScope } from '../core/look-up/scope.js';
import type { Problem } from '../core/problems/problem.js';
import { toProblem } from '../core/problems/report.js';
import { LocaleSwitchContext, type Provided, refuseWithoutProvider, RichTextContext } from './provided.js';

/** The locale in force, and the means to switch it. */
export interface LocaleControls {
  /** The BCP 47 tag of the locale on screen, fit for `<html lang>`. */
  locale: string;
  dir: 'ltr' | 'rtl';
  /** The tags of every provider's catalogs, loaded or not. */
  locales: readonly string[];
  /**
   * Switches in a transition. The choice holds until the provider's `locale` prop changes. When neither the locale
   * nor a fallback loads, the locale stays as it was.
   */
  setLocale: (locale: string) => void;
  /** A switch is under way, and the old language still shows. */
  isPending: boolean;
  /** The problem of a load that failed, until a switch succeeds. */
  error?: Problem | undefined;
}

/** In the order of the outermost provider's catalogs, whichever have loaded. */
function localesOf({ scope, loaders }: Provided): string[] {
  const spellings = [...scope.catalogs]
    .reverse()
    .flatMap(
      (catalogs) => loaders.find(({ loaded }) => loaded === catalogs)?.locales ?? Object.keys(catalogs),
    );
  return [...new Set(localeInfosOf(spellings).map(({ tag }) => tag))];
}

/** Reads and switches the locale of the nearest provider that has one. */
export function useLocale(): LocaleControls {
  const provided = useContext(RichTextContext);
  const { isPending = false, startTransition, chooseLocale, failure } = useContext(LocaleSwitchContext) ?? {};

  // In a ref, so that `setLocale` stays the same function through a switch.
  const loaders = useRef(provided?.loaders);
  useEffect(() => {
    loaders.current = provided?.loaders;
  }, [provided]);

  const setLocale = useCallback(
    (locale: string) => {
      if (!startTransition || !chooseLocale) refuseWithoutProvider('setLocale');
      // A load may have failed after its switch was given up, where no provider showed it.
      for (const loader of loaders.current ?? []) loader.allowRetry();
      startTransition(() => chooseLocale(locale));
    },
    [startTransition, chooseLocale],
  );

  const locales = useMemo(() => (provided ? localesOf(provided) : []), [provided]);
  const error = useMemo(() => {
    const missing = failure ?? (provided && findMissing(provided.loaders, preferenceOf(provided.scope)));
    return missing && toProblem('load-failed', missing.cause, undefined, missing.locale);
  }, [provided, failure]);
  const { tag, dir } = (provided?.scope ?? rootScope()).readerLocale;
  return useMemo(
    () => ({ locale: tag, dir, locales, setLocale, isPending, error }),
    [tag, dir, locales, setLocale, isPending, error],
  );
}
