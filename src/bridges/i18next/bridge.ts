'use client';

import type { i18n as I18n } from 'i18next';
import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { getDefaults, I18nContext } from 'react-i18next';
import { jsx } from 'react/jsx-runtime';
import type { Catalogs, Options } from '../../core/look-up/options.js';
import type { MessageLibrary, Scope } from '../../core/look-up/scope.js';
import { type Feature, LIBRARY, type Resolved } from '../../core/seams.js';
import { toList } from '../../core/support/objects.js';
import { type LocaleSwitch, LocaleSwitchContext, useScope } from '../../react/provided.js';
import { RichTextProvider } from '../../react/provider.js';
import { asBridged, type BridgeProps, libraryDefaults } from '../bridge-props.js';
import { guardTranslation } from './guard-translation.js';
import { chosenMarkup, readTranslation } from './read-translation.js';
import { type CallOptions, namespaceIn, type T } from './services.js';
import { translate, type TranslateCall } from './translate.js';
import { useInstance, useTexts } from './use-instance.js';
import { watchedInstance } from './watched-instance.js';

/** Loads the namespace that a key names, unless that has been done. */
function loadNamespaceOf(key: string, i18n: I18n): Promise<void> | undefined {
  const namespace = namespaceIn(key, i18n);
  if (!namespace || !i18n.isInitialized || i18n.hasLoadedNamespace(namespace)) return undefined;
  return i18n.loadNamespaces(namespace);
}

/** A feature that makes `<RichText>` suspend for its id's namespace, where `useTranslation` would. */
const suspenseOf = (i18n: I18n): Feature => ({
  suspendFor(id) {
    const loading = loadNamespaceOf(id, i18n);
    if (loading && (i18n.options.react?.useSuspense ?? getDefaults().useSuspense)) throw loading;
  },
});

function readCall(call: TranslateCall, scope: Scope, given: Options): Resolved {
  const translation = translate(call);
  const { screen } = guardTranslation(call, translation, scope, given);
  const { tokenize } = chosenMarkup(scope);
  return readTranslation(translation, { tokenize: (text) => screen(tokenize(text)) }, scope, given);
}

/** An instance's messages, for `<RichText>`, `t` and the hooks. */
function libraryOf(i18n: I18n): MessageLibrary {
  const t = i18n.t.bind(i18n) as T;
  const exists = (id: string, options?: CallOptions): boolean =>
    i18n.exists(id, { ...options, returnObjects: false });

  return {
    // A plural has no text under its bare key.
    has: (id) => exists(id) || exists(id, { count: 1 }),
    resolve(scope, given) {
      const { id, values, count } = given;
      const key = String(id);
      const options = { ...values, ...(count != null && { count }), lng: scope.options.locale };
      if (exists(key, options)) return readCall({ i18n, t, key, options }, scope, given);
      // `t` may be called outside a render, so it cannot suspend. The bridge re-renders when the namespace has arrived.
      void loadNamespaceOf(key, i18n);
      return undefined;
    },
  };
}

/** The props of `<I18nextBridge>`. */
export interface I18nextBridgeProps extends BridgeProps {
  /** Default: that of the nearest `I18nextProvider`, else the one that uses `initReactI18next`. */
  i18n?: I18n | undefined;
}

/** Every language gets the same catalog, since the instance does its own fallback. */
function catalogsOf(i18n: I18n): Catalogs {
  const { options, store, languages } = i18n;
  const names = [options.supportedLngs || Object.keys(store?.data ?? {}), languages ?? []].flat();
  // A null prototype makes the provider compare the catalog by identity. By content, it would miss a change of
  // resources.
  const catalog = Object.assign(Object.create(null) as object, { [LIBRARY]: libraryOf(i18n) });
  return Object.fromEntries(names.filter((name) => name !== 'cimode').map((name) => [name, catalog]));
}

/** Provides the instance to react-i18next, and connects the kit's `setLocale` to `changeLanguage`. */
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
