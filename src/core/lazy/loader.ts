import type { Catalogs } from '../look-up/options.js';
import type { ProblemOptions } from '../problems/report.js';
import type { Feature } from '../seams.js';
import type { OneOrMany } from '../support/objects.js';

// All that the provider knows of lazy catalogs. The code behind it comes with `lazyCatalogs`.

/** A reader's locales, and where their problems go. */
export interface Reader extends ProblemOptions {
  readonly locale: string;
  readonly fallbackLocale?: OneOrMany<string> | undefined;
}

/** A catalog that has failed to load, or has yet to. */
export interface Lack {
  readonly locale: string;
  readonly cause: string;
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
  request(reader: Reader, isSwitch: boolean): Promise<void>[];
  /** The first catalog that a reader needs and does not have. It starts no load. */
  lack(reader: Reader): Lack | undefined;
  /** Frees the failures so far for the next switch to try again. A render that waits for one must see it first. */
  allowRetry(): void;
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

/** Suspends the render until a reader's catalogs have loaded, side by side. */
export function suspendFor(loaders: readonly Loader[], reader: Reader, isSwitch: boolean): void {
  const pending = loaders.flatMap((loader) => loader.request(reader, isSwitch));
  // React 18 has no `use`, and both versions wait for a thrown promise.
  if (pending.length) throw Promise.all(pending);
}

export const lackIn = (loaders: readonly Loader[], reader: Reader): Lack | undefined =>
  loaders.map((loader) => loader.lack(reader)).find(Boolean);
