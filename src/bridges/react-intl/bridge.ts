'use client';

import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { type IntlShape, RawIntlProvider, useIntl } from 'react-intl';
import { jsx } from 'react/jsx-runtime';
import { toList } from '../../core/support/objects.js';
import { dates } from '../../features/dates/dates.js';
import { parser } from '../../features/parser/parser.js';
import { type LocaleSwitch, LocaleSwitchContext, useScope } from '../../react/provided.js';
import { RichTextProvider } from '../../react/provider.js';
import { asBridged, type BridgeProps, libraryDefaults } from '../bridge-props.js';
import { toCatalog } from './compiled.js';
import { formatMessageFor } from './format-message.js';
import { guardTranslations } from './guard-translation.js';
import { bindHandlers } from './handlers.js';

/** The props of `<ReactIntlBridge>`: the provider's, without `locale` and `catalogs`. */
export type ReactIntlBridgeProps = BridgeProps;

/** The original of each copied `intl`, so that a nested bridge calls react-intl and not the outer bridge. */
const originals = new WeakMap<IntlShape, IntlShape>();

/**
 * Goes beneath react-intl's `<IntlProvider>`. Its theme then styles the rich messages of `<FormattedMessage>` and
 * `formatMessage`, and `<RichText>` and the hooks find react-intl's messages.
 */
export function ReactIntlBridge({ children, ...props }: ReactIntlBridgeProps): ReactElement {
  const nearest = useIntl();
  const intl = originals.get(nearest) ?? nearest;
  const { locale, messages } = intl;
  return jsx(RichTextProvider, {
    ...props,
    ...libraryDefaults(props, useScope().options),
    locale,
    catalogs: asBridged({ [locale]: toCatalog(messages ?? {}) }),
    fallbackLocale: props.fallbackLocale ?? intl.defaultLocale,
    keepEmpty: props.keepEmpty ?? (intl.fallbackOnEmptyString === false || undefined),
    timeZone: props.timeZone ?? intl.timeZone,
    formats: props.formats ?? intl.formats,
    features: [parser, dates, guardTranslations, ...toList(props.features)],
    children: jsx(BridgedIntlProvider, { intl, localeSwitch: useContext(LocaleSwitchContext), children }),
  });
}

interface BridgedProps {
  readonly intl: IntlShape;
  /** react-intl owns the locale, so `setLocale` must go to a provider outside the bridge. */
  readonly localeSwitch: LocaleSwitch | undefined;
  readonly children: ReactNode;
}

/** Provides a copy of `intl` with the kit's `formatMessage`, through which all of react-intl's message APIs go. */
function BridgedIntlProvider({ intl, localeSwitch, children }: BridgedProps): ReactElement {
  const scope = useScope();
  const value = useMemo(() => {
    const formatMessage = formatMessageFor(intl, scope) as IntlShape['formatMessage'];
    const copy = { ...intl, formatMessage, $t: formatMessage };
    originals.set(copy, intl);
    return copy;
  }, [intl, scope]);
  // `defaultRichTextElements` become tags for `<RichText>` only. react-intl's own call sites get them among their
  // values.
  const { defaultRichTextElements: handlers } = intl;
  const tags = useMemo(() => handlers && bindHandlers(handlers), [handlers]);
  const content = jsx(LocaleSwitchContext.Provider, { value: localeSwitch, children });
  return jsx(RawIntlProvider, { value, children: jsx(RichTextProvider, { tags, children: content }) });
}
