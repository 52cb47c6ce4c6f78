import type { i18n as I18n } from 'i18next';
import { getDefaults } from 'react-i18next';
import type { Options } from '../../core/look-up/options.js';
import type { Library, Scope } from '../../core/look-up/scope.js';
import type { Feature, Resolved } from '../../core/seams.js';
import { guardTranslation } from './guard-translation.js';
import { markupOf, readTranslation } from './read-translation.js';
import { type CallOptions, namespaceIn, type T } from './services.js';
import { type Call, translate } from './translate.js';

/** Loads the namespace that a key names, unless that has been done. */
function loadNamespaceOf(key: string, i18n: I18n): Promise<void> | undefined {
  const namespace = namespaceIn(key, i18n);
  if (!namespace || !i18n.isInitialized || i18n.hasLoadedNamespace(namespace)) return undefined;
  return i18n.loadNamespaces(namespace);
}

/** Has `<RichText>` wait for its id's namespace, where `useTranslation` would. */
export const suspenseOf = (i18n: I18n): Feature => ({
  suspendFor(id) {
    const loading = loadNamespaceOf(id, i18n);
    if (loading && (i18n.options.react?.useSuspense ?? getDefaults().useSuspense)) throw loading;
  },
});

function readCall(call: Call, scope: Scope, given: Options): Resolved {
  const translation = translate(call);
  const { screen } = guardTranslation(call, translation, scope, given);
  const { tokenize } = markupOf(scope);
  return readTranslation(translation, { tokenize: (text) => screen(tokenize(text)) }, scope, given);
}

/** An instance's messages, for `<RichText>`, `t` and the hooks. */
export function libraryOf(i18n: I18n): Library {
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
      // A call to `t` may be no render, so it cannot suspend. The bridge renders again when the namespace has arrived.
      void loadNamespaceOf(key, i18n);
      return undefined;
    },
  };
}
