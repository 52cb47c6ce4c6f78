'use client';

import { useMemo } from 'react';
import type { MessageFunction } from '../core/infer/message-options.js';
import type { Options } from '../core/look-up/options.js';
import { type AddFeatures, addNoFeatures, withFeatures } from '../core/look-up/scope.js';
import type { Selector } from '../core/model/selector.js';
import { snapshot } from '../core/support/snapshot.js';
import { RichString, type Selection } from '../features/rich-string/rich-string.js';
import { selectors } from '../features/selectors/selectors.js';
import { useScope } from './provided.js';
import { useStable } from './use-stable.js';

export type UseRichText = MessageFunction<RichString>;
export type UseSelection = MessageFunction<Selection, [selector: Selector], RichString>;

export function richTextHookWith(addBuiltIn: AddFeatures): (options: Options) => RichString {
  const addSelectors = withFeatures(selectors);
  return function useRichText(options) {
    const scope = addSelectors(addBuiltIn(useScope(options)));
    // Catalogs and themes are large and must not be mutated, so they need no snapshot.
    const { catalogs, theme, themes, ...rest } = options;
    const seen = useStable([catalogs, theme, themes, snapshot(rest, 5)]);
    // oxlint-disable-next-line react/exhaustive-deps -- `seen` stands for the options, which their owner may change
    return useMemo(() => RichString.from(scope, options), [scope, seen]);
  };
}

export function selectionHookWith(addBuiltIn: AddFeatures): UseSelection {
  const useRichString = richTextHookWith(addBuiltIn);
  return function useSelection(source: RichString | Options, selector: Selector) {
    const text = useRichString(source instanceof RichString ? { message: source } : source);
    const stable = useStable(snapshot(selector, 10));
    return useMemo(() => text.select(stable), [text, stable]);
  };
}

/** Formats a compiled message under the provider. The result is stable while the options are equal. */
export const useRichText: UseRichText = /* @__PURE__ */ richTextHookWith(addNoFeatures);

/** The matches of a selector, in a `RichString` or in a compiled message. */
export const useSelection: UseSelection = /* @__PURE__ */ selectionHookWith(addNoFeatures);
