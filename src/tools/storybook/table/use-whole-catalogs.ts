'use client';

import { useContext } from 'react';
import { isBridged } from '../../../bridges/bridged-catalogs.js';
import { isLazy, type LazyCatalogs, LOADER, type Loader } from '../../../core/lazy/loader.js';
import type { Catalogs } from '../../../core/look-up/options.js';
import type { ProblemOptions } from '../../../core/problems/report.js';
import { RichTextContext } from '../../../react/provided.js';

/** Suspends until every locale has loaded, and gives them in the order in which they are offered. */
function loadWhole(loader: Loader, options: ProblemOptions): Catalogs {
  const { locales, loaded } = loader;
  const pending = locales.flatMap((locale) =>
    loader.request({ ...options, locale, fallbackLocale: [] }, false),
  );
  if (pending.length) throw Promise.all(pending);
  return { ...Object.fromEntries(locales.map((locale) => [locale, {}])), ...loaded };
}

/** The catalogs given, or else those of the nearest provider that has any and is no bridge, with every locale loaded. */
export function useWholeCatalogs(given: Catalogs | LazyCatalogs | undefined): Catalogs | undefined {
  const { scope, loaders = [] } = useContext(RichTextContext) ?? {};
  const catalogs = given ?? scope?.catalogs.find((each) => !isBridged(each));
  const options = scope?.options ?? {};
  if (isLazy(catalogs)) return loadWhole(catalogs[LOADER], options);
  const loader = loaders.find(({ loaded }) => loaded === catalogs);
  return loader ? loadWhole(loader, options) : catalogs;
}
