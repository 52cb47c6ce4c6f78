'use client';

import { type Context, createContext, useContext } from 'react';
import type { Loader, MissingCatalog } from '../core/lazy/loader.js';
import type { Options } from '../core/look-up/options.js';
import { rootScope, type Scope } from '../core/look-up/scope.js';
import type { ThemeChoice } from '../core/model/style.js';

export interface Provided {
  readonly scope: Scope;
  /** The loaders of every provider's lazy catalogs, innermost first. */
  readonly loaders: readonly Loader[];
  /** The theme that the nearest provider with themes has chosen. */
  readonly choice: ThemeChoice | undefined;
  readonly setTheme: (theme: ThemeChoice) => void;
}

/** Switches the nearest provider that has a locale. In a context of its own, `isPending` re-renders no message. */
export interface LocaleSwitch {
  readonly isPending: boolean;
  readonly startTransition: (update: () => void) => void;
  readonly chooseLocale: (locale: string) => void;
  /** Why the last `setLocale` left the locale as it was. */
  readonly failure?: MissingCatalog | undefined;
}

export const RichTextContext: Context<Provided | undefined> = /* @__PURE__ */ createContext<
  Provided | undefined
>(undefined);

export const LocaleSwitchContext: Context<LocaleSwitch | undefined> = /* @__PURE__ */ createContext<
  LocaleSwitch | undefined
>(undefined);

/** The provider's scope. Given a message's options, it suspends until that message's texts have loaded. */
export function useScope(message?: Options): Scope {
  const provided = useContext(RichTextContext);
  if (!provided) return rootScope();
  const { scope, loaders } = provided;
  if (message?.locale || message?.fallbackLocale) loaders[0]?.switching.suspendFor(loaders, scope, message);
  if (message?.id) scope.features.suspendFor?.(message.id);
  return scope;
}

export function refuseWithoutProvider(setter: string): never {
  const where = process.env.NODE_ENV === 'production' ? '' : ' above the component that calls its hook';
  throw new Error(`${setter} needs a <RichTextProvider>${where}.`);
}
