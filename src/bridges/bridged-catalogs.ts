import type { Catalogs, Defaults } from '../core/look-up/options.js';
import type { RichTextProviderProps } from '../react/provider.js';

/** The provider's props, without the two that a bridge reads from its library. */
export type BridgeProps = Omit<RichTextProviderProps, 'locale' | 'catalogs'>;

type HtmlOptions = Pick<Defaults, 'lineBreaks' | 'isolate'>;

/**
 * Neither react-intl nor i18next adds a `<br>` or a `<bdi>`, so a bridge adds them only if its own props or an outer
 * provider's options ask for them.
 */
export const libraryDefaults = (props: HtmlOptions, outer: HtmlOptions): HtmlOptions => ({
  lineBreaks: props.lineBreaks ?? outer.lineBreaks ?? false,
  isolate: props.isolate ?? outer.isolate ?? false,
});

const bridged = /* @__PURE__ */ new WeakSet<Catalogs>();

/**
 * Marks catalogs as a bridge's view of its library. Such a view answers look-ups, but the review tools cannot list its
 * messages.
 */
export function asBridged(catalogs: Catalogs): Catalogs {
  bridged.add(catalogs);
  return catalogs;
}

export const isBridged = (catalogs: Catalogs): boolean => bridged.has(catalogs);
