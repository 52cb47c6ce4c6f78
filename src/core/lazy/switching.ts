import type { LocaleInfo } from '../locale/locale-info.js';
import { extendScope, type Scope } from '../look-up/scope.js';
import { type MissingCatalog, findMissing, type Loader, preferenceOf, type Switching } from './loader.js';

const suspendFor: Switching['suspendFor'] = (loaders, { options, readerLocale }, message) => {
  const preference = {
    ...options,
    locale: message?.locale ?? readerLocale.tag,
    fallbackLocale: message?.fallbackLocale ?? options.fallbackLocale,
  };
  const isSwitch = !message;
  const pending = loaders.flatMap((loader) => loader.request(preference, isSwitch));
  // React 18 has no `use`, and both versions wait for a thrown promise.
  if (pending.length) throw Promise.all(pending);
};

const findTotalFailure = (loaders: readonly Loader[], scope: Scope): MissingCatalog | undefined =>
  loaders.map((loader) => loader.missing(preferenceOf(scope))).find((missing) => missing?.isTotal);

/** The languages that a scope looks in, best first. While it lacks a catalog, they include the stand-ins. */
function localesFor(scope: Scope, loaders: readonly Loader[], standIns: readonly LocaleInfo[]): LocaleInfo[] {
  const { readerLocale, fallbacks } = scope;
  if (!findMissing(loaders, preferenceOf(scope))) return [readerLocale, ...fallbacks];
  // Other chunks may have brought a few messages of a fallback that failed. Those must not replace the texts on screen.
  const later = findTotalFailure(loaders, scope) ? [...standIns, ...fallbacks] : [...fallbacks, ...standIns];
  return [...new Set([readerLocale, ...later])];
}

/** When a load has failed, the texts on screen stand in. When nothing has loaded, `setLocale` has no effect. */
const settle: Switching['settle'] = (loaders, wanted, onScreen, isChoice) => {
  const before = onScreen ?? loaders.flatMap(({ lastShown }) => lastShown);
  const failure = isChoice ? findTotalFailure(loaders, wanted) : undefined;

  function apply(scope: Scope): Scope {
    const shown = failure ? extendScope(scope, { locale: before[0]?.tag }) : scope;
    // The provider's own language stands in for a message that names another locale.
    const standIns = [shown.readerLocale, ...before];
    return { ...shown, localesFor: (inner) => localesFor(inner, loaders, standIns) };
  }

  function commit(scope: Scope): readonly LocaleInfo[] {
    const locales = localesFor(scope, loaders, before);
    for (const loader of loaders) {
      loader.lastShown = locales;
      loader.allowRetry();
    }
    return locales;
  }

  return { failure, apply, commit };
};

export const switching: Switching = { suspendFor, settle };
