import type { LocaleInfo } from '../locale/locale-info.js';
import { extendScope, type Scope } from '../look-up/scope.js';
import { type Lack, lackIn, type Loader, readerOf, type Switching } from './loader.js';

const suspendFor: Switching['suspendFor'] = (loaders, { options, readerLocale: language }, message) => {
  const reader = {
    ...options,
    locale: message?.locale ?? language.tag,
    fallbackLocale: message?.fallbackLocale ?? options.fallbackLocale,
  };
  const isSwitch = !message;
  const pending = loaders.flatMap((loader) => loader.request(reader, isSwitch));
  // React 18 has no `use`, and both versions wait for a thrown promise.
  if (pending.length) throw Promise.all(pending);
};

const totalLackIn = (loaders: readonly Loader[], scope: Scope): Lack | undefined =>
  loaders.map((loader) => loader.lack(readerOf(scope))).find((lack) => lack?.isTotal);

/** The languages that a scope looks in, best first. While it lacks a catalog, they include the stand-ins. */
function languagesFor(
  scope: Scope,
  loaders: readonly Loader[],
  standIns: readonly LocaleInfo[],
): LocaleInfo[] {
  const { readerLocale: language, fallbacks } = scope;
  if (!lackIn(loaders, readerOf(scope))) return [language, ...fallbacks];
  // Other chunks may have brought a few messages of a fallback that failed. Those must not replace the texts on screen.
  const later = totalLackIn(loaders, scope) ? [...standIns, ...fallbacks] : [...fallbacks, ...standIns];
  return [...new Set([language, ...later])];
}

/** When a load has failed, the texts on screen stand in. When nothing has loaded, `setLocale` has no effect. */
const settle: Switching['settle'] = (loaders, wanted, onScreen, isChoice) => {
  const before = onScreen ?? loaders.flatMap(({ lastShown }) => lastShown);
  const failure = isChoice ? totalLackIn(loaders, wanted) : undefined;

  function apply(scope: Scope): Scope {
    const shown = failure ? extendScope(scope, { locale: before[0]?.tag }) : scope;
    // The provider's own language stands in for a message that names another locale.
    const standIns = [shown.readerLocale, ...before];
    return { ...shown, languagesFor: (inner) => languagesFor(inner, loaders, standIns) };
  }

  function commit(scope: Scope): readonly LocaleInfo[] {
    const languages = languagesFor(scope, loaders, before);
    for (const loader of loaders) {
      loader.lastShown = languages;
      loader.allowRetry();
    }
    return languages;
  }

  return { failure, apply, commit };
};

export const switching: Switching = { suspendFor, settle };
