import type { LocaleInfo } from '../locale/locale-info.js';
import type { Catalogs, Options } from '../look-up/options.js';
import type { Scope } from '../look-up/scope.js';
import type { ProblemOptions } from '../problems/report.js';
import type { Feature } from '../seams.js';
import type { OneOrMany } from '../support/objects.js';

// The interface between the provider and lazy catalogs. The implementation is bundled only with `lazyCatalogs`.

/** The locale and fallbacks to load catalogs for, and the options for reporting a failed load. */
export interface LocalePreference extends ProblemOptions {
  readonly locale: string;
  readonly fallbackLocale?: OneOrMany<string> | undefined;
}

export const preferenceOf = ({ options, readerLocale }: Scope): LocalePreference => ({
  ...options,
  locale: readerLocale.tag,
});

/** A needed catalog that has failed to load, or has not loaded yet. */
export interface MissingCatalog {
  readonly locale: string;
  readonly cause: string;
  /** No other catalog of the locale or its fallbacks has loaded either. */
  readonly isTotal: boolean;
}

/** The result of a switch: what happens when a provider mounts or changes its locale. */
export interface SwitchOutcome {
  /** Why `setLocale` left the locale as it was. */
  readonly failure: MissingCatalog | undefined;
  /** Gives the scope to render with. After a failed load, it falls back on the texts that were on screen. */
  apply(wanted: Scope): Scope;
  /** Called once that scope has been committed. Gives the locales of the texts on screen, best first. */
  commit(shown: Scope): readonly LocaleInfo[];
}

/** The operations over all of a provider's loaders: its own, and those of the providers around it. */
export interface Switching {
  /** Suspends until the catalogs of the scope's locale have loaded, or of the locale that `message` names. */
  suspendFor(loaders: readonly Loader[], scope: Scope, message?: Options): void;
  /** Decides what to show once a switch's loads have settled. `isChoice` says that `setLocale` began the switch. */
  settle(
    loaders: readonly Loader[],
    wanted: Scope,
    onScreen: readonly LocaleInfo[] | undefined,
    isChoice: boolean,
  ): SwitchOutcome;
}

/** The internal side of lazy catalogs, which the provider finds under the key `LOADER`. */
export interface Loader {
  /** The features that the catalogs' messages need. */
  readonly features: readonly Feature[];
  readonly locales: readonly string[];
  /** The catalogs that have loaded. This object is mutated: it gains locales and messages, and never loses any. */
  readonly loaded: Catalogs;
  /**
   * Starts the downloads that a locale needs, and returns those still pending. When none is, it reports the failures.
   * Only a switch (see `SwitchOutcome`) retries a failed download.
   */
  request(preference: LocalePreference, isSwitch: boolean): Promise<void>[];
  /** The first catalog that a locale needs and that has not loaded. This starts no download. */
  missing(preference: LocalePreference): MissingCatalog | undefined;
  /** Lets the next switch retry failed downloads. A suspended render must see the failure first, or it would loop. */
  allowRetry(): void;
  /** Shared by all loaders. The provider gets it from here, so that an app with no lazy catalogs does not ship it. */
  readonly switching: Switching;
  /** The locales of the last commit, for a router that remounts the provider at a switch. Empty on a server. */
  lastShown: readonly LocaleInfo[];
}

/**
 * The key of the `Loader` in lazy catalogs. The symbol is registered, because under a dev server the `?lazy` module
 * does not share the app's pre-bundled copy of the kit.
 */
export const LOADER: unique symbol = /* @__PURE__ */ Symbol.for('richtext-intl.loader');

/** Catalogs that load when a reader needs them. A provider takes them as its `catalogs`. */
export interface LazyCatalogs<Locale extends string = string> {
  /** The locales on offer, spelled as they were given. */
  readonly locales: readonly Locale[];
  /**
   * Loads what a locale and its fallbacks need, and gives it as plain catalogs.
   * One that fails is left out and reported as `load-failed`; under `strict` the promise rejects.
   */
  readonly load: (
    locale: string,
    fallbackLocale?: OneOrMany<string>,
    options?: ProblemOptions,
  ) => Promise<Catalogs>;
  /** @internal */
  readonly [LOADER]: Loader;
}

export const isLazy = (catalogs: Catalogs | LazyCatalogs | undefined): catalogs is LazyCatalogs =>
  LOADER in Object(catalogs);

export const loaderOf = (catalogs: Catalogs | LazyCatalogs | undefined): Loader | undefined =>
  (catalogs as Partial<LazyCatalogs> | undefined)?.[LOADER];

export const findMissing = (
  loaders: readonly Loader[],
  preference: LocalePreference,
): MissingCatalog | undefined => loaders.map((loader) => loader.missing(preference)).find(Boolean);

/**
 * The window event that tells providers that the dev server has updated a catalog in place. A global event is needed
 * because the catalog's module does not share the app's pre-bundled copy of the kit. A provider that handles the event
 * cancels it.
 */
export const HOT_UPDATE = 'richtext-intl:hot-update';

/** `detail` lists the updated objects: lazy catalogs, or the catalogs by locale and each single catalog. */
export type HotUpdate = CustomEvent<readonly unknown[]>;
