import { HOT_UPDATE } from '../../core/lazy/hot-update.js';
import { isLazy, type LazyCatalogs } from '../../core/lazy/loader.js';
import type { Catalogs } from '../../core/look-up/options.js';
import { mapValues, own } from '../../core/support/objects.js';

// This runs in the browser, under the dev server alone. A catalog's module imports it by its path.

/** What is needed of `import.meta.hot`. */
interface Hot {
  readonly data: { catalogs?: Catalogs | LazyCatalogs };
  invalidate(): void;
}

function refill<T extends object>(kept: T, fresh: T): T {
  for (const key of Object.keys(kept)) Reflect.deleteProperty(kept, key);
  // Unlike an assignment, this takes `__proto__` as any other id.
  return Object.defineProperties(kept, Object.getOwnPropertyDescriptors(fresh));
}

/** Gives the catalogs that the app got from the module's first run, with the texts of this one. */
export function keepInPlace({ data }: Hot, fresh: Catalogs | LazyCatalogs): Catalogs | LazyCatalogs {
  const kept = (data.catalogs ??= fresh);
  if (kept === fresh) return kept;
  if (isLazy(fresh)) return refill(kept, fresh);
  const byLocale = mapValues(fresh, (catalog, locale) =>
    refill(own(kept as Catalogs, locale) ?? {}, catalog),
  );
  return refill(kept, byLocale);
}

/** Has the providers render the new texts. If none holds them, the app may have a copy, and Vite must run it again. */
export function announceUpdate(hot: Hot): void {
  const { catalogs = {} } = hot.data;
  const update = new CustomEvent(HOT_UPDATE, {
    detail: [catalogs, ...Object.values(catalogs)],
    cancelable: true,
  });
  if (dispatchEvent(update)) hot.invalidate();
}
