import { HOT_UPDATE, isLazy, type LazyCatalogs } from '../../core/lazy/loader.js';
import type { Catalogs } from '../../core/look-up/options.js';
import { mapValues, own } from '../../core/support/objects.js';

// Hot updates of catalogs. This file runs in the browser, and only under the dev server. The plugin's virtual modules
// import it by its path.

/** The part of `import.meta.hot` that is used here. */
interface Hot {
  readonly data: { catalogs?: Catalogs | LazyCatalogs };
  invalidate(): void;
}

function refill<T extends object>(kept: T, fresh: T): T {
  for (const key of Object.keys(kept)) Reflect.deleteProperty(kept, key);
  // Unlike an assignment, this treats `__proto__` as an ordinary id.
  return Object.defineProperties(kept, Object.getOwnPropertyDescriptors(fresh));
}

/** Returns the module's first export, which the app still holds, refilled with the new texts. */
export function keepInPlace({ data }: Hot, fresh: Catalogs | LazyCatalogs): Catalogs | LazyCatalogs {
  const kept = (data.catalogs ??= fresh);
  if (kept === fresh) return kept;
  if (isLazy(fresh)) return refill(kept, fresh);
  const byLocale = mapValues(fresh, (catalog, locale) =>
    refill(own(kept as Catalogs, locale) ?? {}, catalog),
  );
  return refill(kept, byLocale);
}

/**
 * Tells the providers to render the new texts. A provider that holds these catalogs cancels the event. If none does,
 * the app may have made a copy, so Vite must run the importing modules again.
 */
export function announceUpdate(hot: Hot): void {
  const { catalogs = {} } = hot.data;
  const update = new CustomEvent(HOT_UPDATE, {
    detail: [catalogs, ...Object.values(catalogs)],
    cancelable: true,
  });
  if (dispatchEvent(update)) hot.invalidate();
}
