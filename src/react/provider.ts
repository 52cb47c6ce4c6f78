'use client';

import {
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  useTransition,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import { type LazyCatalogs, type Loader, loaderOf, type MissingCatalog } from '../core/lazy/loader.js';
import type { LocaleInfo } from '../core/locale/locale-info.js';
import type { Catalogs, Defaults } from '../core/look-up/options.js';
import { extendScope, rootScope, type Scope } from '../core/look-up/scope.js';
import { isEqual } from '../core/support/is-equal.js';
import { toList } from '../core/support/objects.js';
import { LocaleSwitchContext, type Provided, RichTextContext } from './provided.js';
import { useHotCatalogs } from './use-hot-catalogs.js';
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
    const loader = loaderOf(catalogs);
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
    // A provider that only adds styles passes on the outer `setTheme`, so that named themes can still be switched
    // beneath it.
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

interface Loading {
  /** The scope to render with. It differs from the wanted scope after a failed load. */
  readonly scope: Scope;
  /** A new array at each switch of locale, which makes the inner providers switch too. */
  readonly loaders: readonly Loader[];
  /** Why the last `setLocale` left the locale as it was. */
  readonly failure: MissingCatalog | undefined;
}

/** Suspends a provider until its own lazy catalogs, and those around it, have loaded what the wanted scope needs. */
function useLoaders(props: RichTextProviderProps, wanted: Scope, localeChoice: Choice<string>): Loading {
  const own = loaderOf(props.catalogs);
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

/** A prop, and the value that a setter has chosen in its place. Each call of the setter makes a new object. */
interface Choice<T> {
  readonly given: T | undefined;
  readonly chosen?: T;
}

/** An inline function has a new identity at each render, which must not count as a change of the prop. */
const isSameCode = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (typeof a === 'function' && typeof b === 'function' && a.toString() === b.toString());

/** State that overrides a prop until the prop changes. One state holds both, so a new prop beats a transition. */
function useChoice<T>(given: T | undefined): [Choice<T>, (chosen: T) => void] {
  const [choice, setChoice] = useState<Choice<T>>({ given });
  const choose = useCallback((chosen: T) => setChoice((last) => ({ ...last, chosen })), []);
  if (isEqual(choice.given, given, isSameCode)) return [choice, choose];
  // React re-renders at once, unless this render suspends first. So this render must already leave out the old choice.
  setChoice({ given });
  return [{ given }, choose];
}
