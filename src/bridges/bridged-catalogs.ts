import type { Catalogs, Defaults } from '../core/look-up/options.js';
import type { RichTextProviderProps } from '../react/provider.js';

/** The provider's props, without the two that a bridge reads from its library. */
export type BridgeProps = Omit<RichTextProviderProps, 'locale' | 'catalogs'>;

type HtmlOptions = Pick<Defaults, 'lineBreaks' | 'isolate'>;

/**
 * Neither library adds a `<br>` or a `<bdi>`, so a bridge does only when it is asked to:
 * by its own props, or by the options of a provider around it.
 */
export const libraryDefaults = (props: HtmlOptions, outer: HtmlOptions): HtmlOptions => ({
  lineBreaks: props.lineBreaks ?? outer.lineBreaks ?? false,
  isolate: props.isolate ?? outer.isolate ?? false,
});

const bridged = /* @__PURE__ */ new WeakSet<Catalogs>();

/** Marks a bridge's view of its library's messages. It serves the reader's look-ups, and lists no whole catalogs. */
export function asBridged(catalogs: Catalogs): Catalogs {
  bridged.add(catalogs);
  return catalogs;
}

export const isBridged = (catalogs: Catalogs): boolean => bridged.has(catalogs);
