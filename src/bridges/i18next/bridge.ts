'use client';

import type { i18n as I18n } from 'i18next';
import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { I18nContext } from 'react-i18next';
import { jsx } from 'react/jsx-runtime';
import type { Catalogs } from '../../core/look-up/options.js';
import { LIBRARY } from '../../core/look-up/scope.js';
import { toList } from '../../core/support/objects.js';
import { type LocaleSwitch, LocaleSwitchContext, useScope } from '../../react/provided.js';
import { RichTextProvider } from '../../react/provider.js';
import { type BridgeProps, libraryDefaults } from '../bridge-props.js';
import { asBridged } from '../bridged-catalogs.js';
import { libraryOf, suspenseOf } from './library.js';
import { useInstance, useTexts } from './use-instance.js';
import { watchedInstance } from './watched-instance.js';

/** The props of `<I18nextBridge>`. */
export interface I18nextBridgeProps extends BridgeProps {
  /** Default: that of the nearest `I18nextProvider`, else the one that uses `initReactI18next`. */
  i18n?: I18n | undefined;
}

/** One catalog stands for every language, since the instance falls back by itself. */
function catalogsOf(i18n: I18n): Catalogs {
  const { options, store, languages } = i18n;
  const names = [options.supportedLngs || Object.keys(store?.data ?? {}), languages ?? []].flat();
  // The provider compares plain objects by their content, and would miss that the resources have changed.
  const catalog = Object.assign(Object.create(null) as object, { [LIBRARY]: libraryOf(i18n) });
  return Object.fromEntries(names.filter((name) => name !== 'cimode').map((name) => [name, catalog]));
}

/** Hands the instance to react-i18next, and the kit's `setLocale` to the instance. */
function Instance({ i18n, children }: { i18n: I18n; children: ReactNode }): ReactElement {
  const scope = useScope();
  const outer = useContext(I18nContext);
  const watching = scope.features.watcher && scope;
  const provided = useMemo(
    () => ({ ...outer, i18n: watching ? watchedInstance(i18n, watching) : i18n }),
    [outer, i18n, watching],
  );
  const localeSwitch = useMemo(
    (): LocaleSwitch => ({
      isPending: false,
      startTransition: (update) => update(),
      chooseLocale: (locale) => void i18n.changeLanguage(locale),
    }),
    [i18n],
  );
  return jsx(I18nContext.Provider, {
    value: provided,
    children: jsx(LocaleSwitchContext.Provider, { value: localeSwitch, children }),
  });
}

/** Gives `Trans` its theme, and lets `<RichText>` and the hooks beneath it take i18next's keys. */
export function I18nextBridge({ i18n: given, children, ...props }: I18nextBridgeProps): ReactElement {
  const i18n = useInstance(given);
  if (!i18n)
    throw new Error('<I18nextBridge> needs an instance: pass `i18n`, or put it inside <I18nextProvider>.');
  const [t, revision] = useTexts(i18n);
  // oxlint-disable-next-line react/exhaustive-deps -- the instance changes in place, and these say when
  const catalogs = useMemo(() => asBridged(catalogsOf(i18n)), [i18n, t, revision]);
  const suspense = useMemo(() => suspenseOf(i18n), [i18n]);
  const outer = useScope().options;
  return jsx(RichTextProvider, {
    ...props,
    ...libraryDefaults(props, outer),
    locale: i18n.language,
    fallbackLocale: props.fallbackLocale ?? outer.fallbackLocale ?? i18n.languages?.at(-1),
    catalogs,
    features: [suspense, ...toList(props.features)],
    children: jsx(Instance, { i18n, children }),
  });
}
