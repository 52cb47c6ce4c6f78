import type { LocaleInfo } from '../locale/locale-info.js';
import { extendScope, type Scope } from '../look-up/scope.js';
import { findMissing, type Loader, type MissingCatalog, preferenceOf, type Switching } from './loader.js';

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

/** The locales to look in, best first. While a catalog is missing they include `standIns`, which were on screen. */
function localesFor(scope: Scope, loaders: readonly Loader[], standIns: readonly LocaleInfo[]): LocaleInfo[] {
  const { readerLocale, fallbacks } = scope;
  if (!findMissing(loaders, preferenceOf(scope))) return [readerLocale, ...fallbacks];
  // When nothing has loaded, the stand-ins go first: another chunk may hold a few messages of the failed fallback, and
  // those must not replace the texts on screen.
  const later = findTotalFailure(loaders, scope) ? [...standIns, ...fallbacks] : [...fallbacks, ...standIns];
  return [...new Set([readerLocale, ...later])];
}

/** After a failed load the texts on screen stand in. If nothing has loaded, `setLocale` has no effect. */
const settle: Switching['settle'] = (loaders, wanted, onScreen, isChoice) => {
  const before = onScreen ?? loaders.flatMap(({ lastShown }) => lastShown);
  const failure = isChoice ? findTotalFailure(loaders, wanted) : undefined;

  function apply(scope: Scope): Scope {
    const shown = failure ? extendScope(scope, { locale: before[0]?.tag }) : scope;
    // For a message that names another locale, the provider's locale is the first stand-in.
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
