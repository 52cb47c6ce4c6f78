import type { LocaleInfo } from '../locale/locale-info.js';
import type { Catalogs, Options } from '../look-up/options.js';
import type { Scope } from '../look-up/scope.js';
import type { ProblemOptions } from '../problems/report.js';
import type { Feature } from '../seams.js';
import type { OneOrMany } from '../support/objects.js';

// All that the provider knows of lazy catalogs. The code behind it comes with `lazyCatalogs`.

/** A reader's locales, and where their problems go. */
export interface LocalePreference extends ProblemOptions {
  readonly locale: string;
  readonly fallbackLocale?: OneOrMany<string> | undefined;
}

export const preferenceOf = ({ options, readerLocale }: Scope): LocalePreference => ({
  ...options,
  locale: readerLocale.tag,
});

/** A catalog that has failed to load, or has yet to. */
export interface MissingCatalog {
  readonly locale: string;
  readonly cause: string;
  /** No other catalog of the reader's locale or fallbacks has loaded either. */
  readonly isTotal: boolean;
}

/** What came of a provider's switch. */
export interface SwitchOutcome {
  /** Why `setLocale` left the locale as it was. */
  readonly failure: MissingCatalog | undefined;
  /** The scope to show in place of the wanted one. */
  apply(wanted: Scope): Scope;
  /** Called once that scope is on screen. Gives the languages of its texts, best first. */
  commit(shown: Scope): readonly LocaleInfo[];
}

/** What a provider does with all its loaders together. */
export interface Switching {
  /** Suspends the render until a scope's catalogs have loaded, or those of a message that names its own locales. */
  suspendFor(loaders: readonly Loader[], scope: Scope, message?: Options): void;
  /** Decides what to show once a switch's loads have ended. `isChoice` says that `setLocale` asked for the locale. */
  settle(
    loaders: readonly Loader[],
    wanted: Scope,
    onScreen: readonly LocaleInfo[] | undefined,
    isChoice: boolean,
  ): SwitchOutcome;
}

export interface Loader {
  /** Those that its messages use. */
  readonly features: readonly Feature[];
  readonly locales: readonly string[];
  /** What has arrived so far. It gains locales and messages, and never loses any. */
  readonly loaded: Catalogs;
  /**
   * Starts the loads that a reader needs, and gives those under way. With none left, it reports the failures.
   * Only a switch, which is a provider that mounts or changes its locale, tries a failed load again.
   */
  request(preference: LocalePreference, isSwitch: boolean): Promise<void>[];
  /** The first catalog that a reader needs and does not have. It starts no load. */
  missing(preference: LocalePreference): MissingCatalog | undefined;
  /** Frees the failures so far for the next switch to try again. A render that waits for one must see it first. */
  allowRetry(): void;
  /** The same in every loader. It is reached from here so that an app with no lazy catalogs does not ship it. */
  readonly switching: Switching;
  /** The languages of the last commit, for a router that remounts the provider at a switch. A server has none. */
  lastShown: readonly LocaleInfo[];
}

/** Registered, because a dev server runs the `?lazy` module apart from its bundled copy of the kit. */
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
