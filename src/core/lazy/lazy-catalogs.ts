import { isCompiled } from '../look-up/find-entry.js';
import type { Catalog } from '../look-up/options.js';
import { isObject, own } from '../support/objects.js';
import { type Download, retryingImport } from './download.js';
import { fromDownloads } from './from-downloads.js';
import type { LazyCatalogs } from './loader.js';

/** Gives a catalog, or a module whose default export is one. */
type LoadCatalog = () => PromiseLike<object> | object;

/** Whether a loader's result is a module. A `default` key is not enough: a catalog may have a group so named. */
function isModule(result: Record<string, unknown>): result is { default: Catalog } {
  const inner = result.default;
  if (!isObject(inner) || isCompiled(inner)) return false;
  if (Symbol.toStringTag in result || '__esModule' in result) return true;
  return Object.keys(result).every((key) => key === 'default' || result[key] === own(inner, key));
}

function catalogIn(result: unknown): Catalog {
  if (!isObject(result))
    throw new TypeError(process.env.NODE_ENV === 'production' ? '' : 'its function gave no catalog');
  return isModule(result) ? result.default : (result as Catalog);
}

/** Whether a function only returns `import(…)`. A retry imports the URL directly, and would skip other work. */
function onlyImports(load: LoadCatalog): boolean {
  const code = load.toString();
  return /\bimport\s*\(/.test(code) && !/\b(then|await)\b/.test(code);
}

function toDownload(locale: string, source: Catalog | LoadCatalog): Download {
  const shared = { locale, holds: [locale], isComplete: false };
  if (typeof source !== 'function') {
    const catalogs = { [locale]: source };
    return { ...shared, fetch: async () => catalogs, state: { status: 'loaded', catalogs } };
  }
  const load = onlyImports(source) ? retryingImport(source) : source;
  return { ...shared, fetch: async () => ({ [locale]: catalogIn(await load()) }), state: { status: 'idle' } };
}

/**
 * Makes catalogs that load when a reader needs them: `lazyCatalogs({ en, fr: () => import('./fr.json') })`.
 * Call it at module level, as `React.lazy` is called.
 */
export function lazyCatalogs<Locale extends string>(
  sources: Readonly<Record<Locale, Catalog | LoadCatalog>>,
): LazyCatalogs<Locale> {
  const downloads = Object.entries<Catalog | LoadCatalog>(sources).map(([locale, source]) =>
    toDownload(locale, source),
  );
  return fromDownloads(downloads) as LazyCatalogs<Locale>;
}
