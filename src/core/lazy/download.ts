import type { Catalog, Catalogs } from '../look-up/options.js';
import { own } from '../support/objects.js';

export type DownloadState =
  | { readonly status: 'idle' }
  | { readonly status: 'pending'; readonly settled: Promise<void> }
  | { readonly status: 'loaded'; readonly catalogs: Catalogs }
  | { readonly status: 'failed'; readonly cause: string; readonly mayRetry: boolean };

/** What one request brings: a locale's whole catalog, and perhaps the messages of others that fill its gaps. */
export interface Download {
  readonly locale: string;
  /** The locales that it has messages of, in look-up order. Each has just those that a reader can get to see. */
  readonly holds: readonly string[];
  /** Its own locale has every message, and none that needs a later text. */
  readonly isComplete: boolean;
  readonly fetch: () => Promise<Catalogs>;
  state: DownloadState;
}

/** Whether a download holds all that a reader can need of a locale, once the locales `before` it have been tried. */
function covers({ holds, isComplete, state }: Download, locale: string, before: readonly string[]): boolean {
  if (state.status === 'failed') return false;
  if (isComplete) return true;
  const depth = holds.indexOf(locale);
  return depth >= 0 && holds.slice(0, depth).every((earlier) => before.includes(earlier));
}

/** Of the downloads that serve a reader, best first, those that an earlier one does not make needless. */
export function neededAmong(serving: readonly Download[]): Download[] {
  const needed: Download[] = [];
  const before: string[] = [];
  for (const download of serving) {
    if (!needed.some((earlier) => covers(earlier, download.locale, before))) needed.push(download);
    before.push(download.locale);
  }
  return needed;
}

/** Adds catalogs to those at hand. Two downloads may each hold a part of one locale. */
export function addCatalogs(atHand: Record<string, Catalog>, catalogs: Catalogs): void {
  for (const [locale, catalog] of Object.entries(catalogs)) {
    const earlier = own(atHand, locale);
    atHand[locale] = earlier ? { ...earlier, ...catalog } : catalog;
  }
}

/** How Chromium and Firefox name a module that they could not fetch. */
const FAILED_MODULE = /dynamically imported module: (https?:\/\/\S+)$/;

const failedUrlIn = (error: unknown): string | undefined =>
  error instanceof TypeError ? FAILED_MODULE.exec(error.message)?.[1] : undefined;

/**
 * Lets a function that imports a module be tried again. A browser may remember a failed `import()` for as long
 * as the page lives, so a retry adds a fragment: that is a new module to the browser, and the same file to a server.
 */
export function retryingImport<Module>(importModule: () => Module | Promise<Module>): () => Promise<Module> {
  let failedUrl: string | undefined;
  let retries = 0;
  return async () => {
    if (failedUrl)
      return import(/* @vite-ignore */ /* webpackIgnore: true */ `${failedUrl}#retry-${++retries}`);
    try {
      return await importModule();
    } catch (error) {
      failedUrl = failedUrlIn(error);
      throw error;
    }
  };
}
