'use client';

import { useContext, useMemo } from 'react';
import type { Theme, ThemeChoice } from '../core/model/style.js';
import { toList } from '../core/support/objects.js';
import { EMPTY_THEME } from '../core/theme/compile-theme.js';
import { mergeThemes } from '../core/theme/merge-themes.js';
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
