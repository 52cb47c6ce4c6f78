import type { Catalogs, Defaults } from '../core/look-up/options.js';
import type { RichTextProviderProps } from '../react/provider.js';

/** The provider's props, without the two that a bridge reads from its library. */
export type BridgeProps = Omit<RichTextProviderProps, 'locale' | 'catalogs'>;

type HtmlOptions = Pick<Defaults, 'lineBreaks' | 'isolate'>;

/** Neither library adds a `<br>` or a `<bdi>`, so a bridge does only if its props or an outer provider ask. */
export const libraryDefaults = (props: HtmlOptions, outer: HtmlOptions): HtmlOptions => ({
  lineBreaks: props.lineBreaks ?? outer.lineBreaks ?? false,
  isolate: props.isolate ?? outer.isolate ?? false,
});

const bridged = /* @__PURE__ */ new WeakSet<Catalogs>();

/** Marks catalogs as a bridge's view of its library, whose messages the review tools cannot list. */
export function asBridged(catalogs: Catalogs): Catalogs {
  bridged.add(catalogs);
  return catalogs;
}

export const isBridged = (catalogs: Catalogs): boolean => bridged.has(catalogs);
