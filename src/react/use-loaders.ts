'use client';

import { useContext, useEffect, useMemo, useRef } from 'react';
import { isLazy, type Lack, type LazyCatalogs, LOADER, type Loader } from '../core/lazy/loader.js';
import type { LocaleInfo } from '../core/locale/locale-info.js';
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

interface Loading {
  /** The scope to show, which differs from the wanted one after a failed load. */
  readonly scope: Scope;
  /** A new list at each switch, so that the providers inside switch too. */
  readonly loaders: readonly Loader[];
  /** Why the last `setLocale` left the locale as it was. */
  readonly failure: Lack | undefined;
}

/** Suspends a provider until its own lazy catalogs, and those around it, have loaded what the wanted scope needs. */
export function useLoaders(props: LoadingProps, wanted: Scope, localeChoice: Choice<string>): Loading {
  const own = isLazy(props.catalogs) ? props.catalogs[LOADER] : undefined;
  const inherited = useContext(RichTextContext)?.loaders;
  const fallbackLocale = useStable(wanted.options.fallbackLocale);
  const onScreen = useRef<readonly LocaleInfo[] | undefined>(undefined);

  const [loaders, outcome] = useMemo(() => {
    const all = [...toList(own), ...toList(inherited)];
    const switching = all[0]?.switching;
    if (own || props.locale || props.fallbackLocale) switching?.suspendFor(all, wanted);
    // oxlint-disable-next-line react/refs -- only a commit writes the ref, so a discarded render cannot change it
    return [all, switching?.settle(all, wanted, onScreen.current, !!localeChoice.chosen)] as const;
    // oxlint-disable-next-line react/exhaustive-deps -- this may retry a load, so only a switch must run it
  }, [own, inherited, localeChoice, fallbackLocale]);

  const scope = useMemo(() => outcome?.apply(wanted) ?? wanted, [outcome, wanted]);
  useEffect(() => {
    onScreen.current = outcome?.commit(scope);
    // oxlint-disable-next-line react/exhaustive-deps -- this frees failed loads for a retry, so only a switch must run it
  }, [outcome]);
  return { scope, loaders, failure: outcome?.failure };
}
