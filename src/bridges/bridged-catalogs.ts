import type { Catalogs } from '../core/look-up/options.js';

const bridged = /* @__PURE__ */ new WeakSet<Catalogs>();

/** Marks a bridge's view of its library's messages. It serves the reader's look-ups, and lists no whole catalogs. */
export function asBridged(catalogs: Catalogs): Catalogs {
  bridged.add(catalogs);
  return catalogs;
}

export const isBridged = (catalogs: Catalogs): boolean => bridged.has(catalogs);
