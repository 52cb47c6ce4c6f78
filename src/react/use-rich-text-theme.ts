'use client';

import { useContext, useMemo } from 'react';
import type { CompiledTheme, Style, StyleObject, Theme, ThemeChoice } from '../core/model/style.js';
import { isArray, isElement, mapValues, own, toList } from '../core/support/objects.js';
import { askStack, EMPTY_THEME } from '../core/theme/compile-theme.js';
import { imageNamed } from '../core/theme/style-of.js';
import { refuseWithoutProvider, RichTextContext } from './provided.js';

/** The theme in force, and the means to switch it. */
export interface ThemeControls {
  /** Every provider's theme, merged. */
  theme: Theme;
  /** The name of the chosen theme; of the last named one in a list. */
  name: string | undefined;
  /** Holds until the provider's `theme` prop changes. */
  setTheme: (theme: ThemeChoice) => void;
}

/** Reads and switches the provider's theme. */
export function useRichTextTheme(): ThemeControls {
  const provided = useContext(RichTextContext);
  return useMemo(
    () => ({
      theme: mergeThemes(provided?.scope.theme ?? EMPTY_THEME),
      name: toList(provided?.choice).findLast((item) => typeof item === 'string'),
      setTheme: provided?.setTheme ?? (() => refuseWithoutProvider('setTheme')),
    }),
    [provided],
  );
}

const isPlain = (style: Style): style is StyleObject =>
  typeof style === 'object' &&
  !isElement(style) &&
  !isArray(style) &&
  !['extends', 'className', 'props', 'parts'].some((key) => key in style);

function stackStyles(under: Style | undefined, over: Style): Style {
  if (!under) return over;
  return isPlain(under) && isPlain(over) ? { ...under, ...over } : { extends: [under, over] };
}

/** Merges a stack of themes into one equivalent `Theme`, in the form that users write. */
function mergeThemes(compiled: CompiledTheme): Theme {
  if (compiled.stack.length === 1) return compiled.stack[0]!;
  const merged: Theme = {};
  for (const { base, rules, images, resolveTag, resolveAttributes, link, ...tables } of compiled.stack) {
    if (base) merged.base = stackStyles(merged.base, base);
    for (const key of ['tags', 'classes', 'args'] as const) {
      const under = merged[key];
      if (tables[key])
        merged[key] = {
          ...under,
          ...mapValues(tables[key], (style, name) => stackStyles(own(under, name), style)),
        };
    }
    if (rules) merged.rules = [...(merged.rules ?? []), ...rules];
    if (images) {
      merged.images =
        typeof images === 'function' || typeof merged.images === 'function'
          ? (name) => imageNamed(compiled, name)
          : { ...merged.images, ...images };
    }
    if (resolveTag)
      merged.resolveTag = (name, attributes) =>
        askStack(compiled, name, (theme) => theme.resolveTag?.(name, attributes));
    if (resolveAttributes)
      merged.resolveAttributes = (name, attributes) =>
        askStack(compiled, name, (theme) => theme.resolveAttributes?.(name, attributes));
    if (link) merged.link = (href) => askStack(compiled, 'link', (theme) => theme.link?.(href));
  }
  return merged;
}
