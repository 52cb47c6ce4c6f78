import type { Catalog, Catalogs } from '../look-up/options.js';
import { own } from '../support/objects.js';

export type DownloadState =
  | { readonly status: 'idle' }
  | { readonly status: 'pending'; readonly settled: Promise<void> }
  | { readonly status: 'loaded'; readonly catalogs: Catalogs }
  | { readonly status: 'failed'; readonly cause: string; readonly mayRetry: boolean };

/** One file to fetch: a locale's whole catalog, and perhaps the fallback messages that fill its gaps. */
export interface Download {
  readonly locale: string;
  /** The locales in the file, in look-up order. A fallback has only the messages that look-up can reach. */
  readonly holds: readonly string[];
  /** The file's own locale has every message, and none that may need a fallback, so no other download is needed. */
  readonly isComplete: boolean;
  readonly fetch: () => Promise<Catalogs>;
  state: DownloadState;
}

/** Whether a download has every message of `locale` that look-up can reach after the locales in `before`. */
function covers({ holds, isComplete, state }: Download, locale: string, before: readonly string[]): boolean {
  if (state.status === 'failed') return false;
  if (isComplete) return true;
  const depth = holds.indexOf(locale);
  return depth >= 0 && holds.slice(0, depth).every((earlier) => before.includes(earlier));
}

/** Drops each download that an earlier one covers. `serving` is in look-up order. */
export function neededAmong(serving: readonly Download[]): Download[] {
  const needed: Download[] = [];
  const before: string[] = [];
  for (const download of serving) {
    if (!needed.some((earlier) => covers(earlier, download.locale, before))) needed.push(download);
    before.push(download.locale);
  }
  return needed;
}

/** Merges catalogs into `loaded`. Two downloads may each hold a part of one locale. */
export function addCatalogs(loaded: Record<string, Catalog>, catalogs: Catalogs): void {
  for (const [locale, catalog] of Object.entries(catalogs)) {
    const earlier = own(loaded, locale);
    loaded[locale] = earlier ? { ...earlier, ...catalog } : catalog;
  }
}

/** How Chromium and Firefox name a module that they could not fetch. */
const FAILED_MODULE = /dynamically imported module: (https?:\/\/\S+)$/;

const failedUrlIn = (error: unknown): string | undefined =>
  error instanceof TypeError ? FAILED_MODULE.exec(error.message)?.[1] : undefined;

/**
 * Makes a dynamic import retriable. A browser may cache a failed `import()` until the page reloads, so a retry adds a
 * fragment to the URL: the browser sees a new module, and the server the same file.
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
