'use client';

import { useContext, useEffect, useMemo } from 'react';
import { isLazy, type LazyCatalogs, LOADER, type Loader, suspendFor } from '../core/lazy/loader.js';
import type { Catalogs, Defaults } from '../core/look-up/options.js';
import type { Scope } from '../core/look-up/scope.js';
import { toList } from '../core/support/objects.js';
import { RichTextContext } from './provided.js';
import type { Choice } from './use-choice.js';
import { useStable } from './use-stable.js';

/** The props of a provider that decide what it loads. */
interface LoadingProps extends Pick<Defaults, 'locale' | 'fallbackLocale'> {
  catalogs?: Catalogs | LazyCatalogs | undefined;
}

/**
 * Suspends a provider until its own lazy catalogs, and those around it, have loaded what its scope needs.
 * It gives their loaders, as a new list at each switch, so that the providers inside switch too.
 */
export function useLoaders(
  props: LoadingProps,
  scope: Scope,
  localeChoice: Choice<string>,
): readonly Loader[] {
  const own = isLazy(props.catalogs) ? props.catalogs[LOADER] : undefined;
  const inherited = useContext(RichTextContext)?.loaders;
  const fallbackLocale = useStable(scope.options.fallbackLocale);
  const loaders = useMemo(() => {
    const all = [...toList(own), ...toList(inherited)];
    if (own || props.locale || props.fallbackLocale)
      suspendFor(all, { ...scope.options, locale: scope.language.tag }, true);
    return all;
    // oxlint-disable-next-line react/exhaustive-deps -- this may retry a load, so only a switch must run it
  }, [own, inherited, localeChoice, fallbackLocale]);
  useEffect(() => loaders.forEach((loader) => loader.allowRetry()), [loaders]);
  return loaders;
}
