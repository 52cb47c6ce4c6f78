'use client';

import { type ReactElement, type ReactNode, useContext, useMemo, useTransition } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isLazy, type LazyCatalogs, LOADER } from '../core/lazy/loader.js';
import type { Catalogs, Defaults } from '../core/look-up/options.js';
import { extendScope, rootScope } from '../core/look-up/scope.js';
import { toList } from '../core/support/objects.js';
import { LocaleSwitchContext, type Provided, RichTextContext } from './provided.js';
import { useChoice } from './use-choice.js';
import { useHotCatalogs } from './use-hot-catalogs.js';
import { useLoaders } from './use-loaders.js';
import { useStable } from './use-stable.js';

/** The props of `<RichTextProvider>`. */
export interface RichTextProviderProps extends Omit<Defaults, 'catalogs'> {
  /** Catalogs by locale, or lazy ones, for which the provider suspends. */
  catalogs?: Catalogs | LazyCatalogs | undefined;
  children?: ReactNode;
}

/** Gives the messages beneath it their locale, catalogs and theme. An inner provider adds to the outer. */
export function RichTextProvider({ children, theme, ...rest }: RichTextProviderProps): ReactElement {
  const outer = useContext(RichTextContext);
  const outerSwitch = useContext(LocaleSwitchContext);
  const defaults = useHotCatalogs(
    useStable({ ...rest, now: rest.now instanceof Date ? +rest.now : rest.now }),
  );
  const givenTheme = useStable(theme);
  const [{ chosen: currentTheme = givenTheme }, setTheme] = useChoice(givenTheme);
  const [localeChoice, chooseLocale] = useChoice(defaults.locale);
  const [isPending, startTransition] = useTransition();

  const wanted = useMemo(() => {
    const { catalogs, features } = defaults;
    const loader = isLazy(catalogs) ? catalogs[LOADER] : undefined;
    return extendScope(outer?.scope ?? rootScope(), {
      ...defaults,
      catalogs: loader?.loaded ?? (catalogs as Catalogs | undefined),
      features: loader ? [...loader.features, ...toList(features)] : features,
      locale: localeChoice.chosen ?? defaults.locale,
      theme: currentTheme,
    });
  }, [outer, defaults, localeChoice, currentTheme]);

  const { scope, loaders, failure } = useLoaders(defaults, wanted, localeChoice);

  const value = useMemo((): Provided => {
    // A provider that only adds styles leaves the switching of named themes to the one around it.
    const namesTheme = toList(givenTheme).some((item) => typeof item === 'string');
    const onlyAdds = !givenTheme || (outer?.scope.options.themes && !namesTheme);
    if (outer && onlyAdds && !defaults.themes) return { ...outer, scope, loaders };
    return { scope, loaders, choice: currentTheme ?? outer?.choice, setTheme };
  }, [outer, scope, loaders, defaults, givenTheme, currentTheme, setTheme]);

  const ownSwitch = useMemo(
    () => ({ isPending, startTransition, chooseLocale, failure }),
    [isPending, chooseLocale, failure],
  );
  return jsx(LocaleSwitchContext.Provider, {
    value: outerSwitch && !defaults.locale ? outerSwitch : ownSwitch,
    children: jsx(RichTextContext.Provider, { value, children }),
  });
}
