'use client';

import type { i18n as I18n, Namespace } from 'i18next';
import { useContext, useSyncExternalStore } from 'react';
import { getI18n, I18nContext, useTranslation } from 'react-i18next';
import type { OneOrMany } from '../../core/support/objects.js';

/** Counts the changes to an instance's resources. */
interface Revisions {
  readonly subscribe: (listener: () => void) => () => void;
  readonly count: () => number;
}

const NO_REVISIONS: Revisions = { subscribe: () => () => {}, count: () => 0 };
const revisionsByStore = new WeakMap<object, Revisions>();

/** Counting starts at the first render, since a child's effect may add resources before its parents subscribe. */
function countRevisions({ store, options }: I18n): Revisions {
  const listeners = new Set<() => void>();
  let count = 0;
  function onChange(_language: string, _namespace: string, key?: unknown): void {
    // `saveMissing` adds each missing key in the middle of the render that asked for it.
    if (options.saveMissing && typeof key === 'string') return;
    count++;
    for (const listener of listeners) listener();
  }
  store.on('added', onChange);
  store.on('removed', onChange);
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    count: () => count,
  };
}

function revisionsOf(i18n: I18n | undefined): Revisions {
  if (!i18n?.store) return NO_REVISIONS;
  let revisions = revisionsByStore.get(i18n.store);
  if (!revisions) revisionsByStore.set(i18n.store, (revisions = countRevisions(i18n)));
  return revisions;
}

/** The instance that react-i18next would use. */
export function useInstance(given: I18n | undefined): I18n | undefined {
  const provided = useContext(I18nContext) as { i18n?: I18n } | undefined;
  return given ?? provided?.i18n ?? getI18n();
}

/**
 * Loads namespaces and suspends as `useTranslation` does, and re-renders when the language or the resources change. The
 * result changes with them, for use as the dependencies of a memo.
 */
export function useTexts(
  i18n: I18n | undefined,
  namespaces?: OneOrMany<string>,
  lng?: string,
): [unknown, number] {
  const { t } = useTranslation(namespaces as Namespace | undefined, { i18n, lng });
  const { subscribe, count } = revisionsOf(i18n);
  return [t, useSyncExternalStore(subscribe, count, count)];
}
