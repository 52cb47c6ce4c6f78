'use client';

import { startTransition, useEffect, useMemo, useState } from 'react';
import { HOT_UPDATE, type HotUpdate, type LazyCatalogs, loaderOf } from '../core/lazy/loader.js';
import type { Catalogs } from '../core/look-up/options.js';

interface WithCatalogs {
  readonly catalogs?: Catalogs | LazyCatalogs | undefined;
}

function useRenewed<Props extends WithCatalogs>(props: Props): Props {
  const [lastUpdate, setLastUpdate] = useState<Event>();
  const { catalogs } = props;
  useEffect(() => {
    if (!catalogs) return undefined;
    const takeUp = (update: Event): void => {
      const held = [catalogs, ...Object.values(loaderOf(catalogs)?.loaded ?? catalogs)];
      if (!(update as HotUpdate).detail.some((refilled) => held.includes(refilled as Catalogs))) return;
      update.preventDefault();
      // The old text stays while lazy catalogs load again.
      startTransition(() => setLastUpdate(update));
    };
    // React also runs where there is no window, as in a terminal.
    globalThis.addEventListener?.(HOT_UPDATE, takeUp);
    return () => globalThis.removeEventListener?.(HOT_UPDATE, takeUp);
  }, [catalogs]);
  return useMemo(() => (lastUpdate ? { ...props } : props), [props, lastUpdate]);
}

/** A provider's props, with a new identity each time that the dev server updates their catalogs in place. */
export function useHotCatalogs<Props extends WithCatalogs>(props: Props): Props {
  // oxlint-disable-next-line react/rules-of-hooks -- a build takes one branch, and drops the other
  return process.env.NODE_ENV === 'production' ? props : useRenewed(props);
}
