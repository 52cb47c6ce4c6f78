import { sourceAmong } from '../../../catalogs/locales/source-locale.js';
import { isLazy } from '../../../core/lazy/loader.js';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { isObject, toList } from '../../../core/support/objects.js';
import type { RichTextProviderProps } from '../../../react/provider.js';
import { localeName } from '../locale-name.js';
import type { PseudoOptions } from './pseudo-localize.js';

/** The options of `withRichText`: the provider's, and these. */
export interface WithRichTextOptions extends Omit<RichTextProviderProps, 'children'> {
  /** The locales of the toolbar. Default: those of `catalogs`. */
  locales?: readonly string[] | undefined;
  /** The locale that the others were translated from. Default: the last `fallbackLocale`, else `en`, else the first. */
  sourceLocale?: string | undefined;
  /** Adds a pseudo-locale such as `en-XA` to the toolbar: the source texts, with accents and a third longer. */
  pseudo?: boolean | Pick<PseudoOptions, 'accents' | 'expand'> | undefined;
}

interface Toolbar {
  description: string;
  toolbar: { icon: 'globe' | 'paintbrush'; items: { value: string; title: string }[]; dynamicTitle: boolean };
}

/** The toolbars' definitions and initial values, for Storybook's preview file. */
export interface Toolbars {
  globalTypes: Record<string, Toolbar>;
  initialGlobals: Record<string, string>;
}

export const localesOf = ({ locales, catalogs }: WithRichTextOptions): readonly string[] =>
  locales ?? (isLazy(catalogs) ? catalogs.locales : Object.keys(catalogs ?? {}));

/** The items of the locale toolbar in a story's context. The user may have defined that toolbar by hand. */
export function toolbarLocales(globalTypes: Record<string, unknown> | undefined): string[] | undefined {
  const { items } = (globalTypes?.locale as { toolbar?: { items?: unknown[] } } | undefined)?.toolbar ?? {};
  return items
    ?.map((item) => (isObject(item) ? item.value : item))
    .filter((value) => typeof value === 'string');
}

/** The source locale, spelled as in `locales`. */
export function sourceLocaleOf(options: WithRichTextOptions, locales: readonly string[]): string {
  const named = options.sourceLocale ?? toList(options.fallbackLocale).at(-1);
  return sourceAmong(locales, named) || (named ?? options.locale ?? locales[0] ?? 'en');
}

/** `XA` is the region that Android and CLDR reserve for the accented pseudo-locale. */
export const pseudoLocaleOf = (sourceLocale: string): string =>
  `${localeInfoOf(sourceLocale)?.language ?? 'en'}-XA`;

export function toolbarsFor(options: WithRichTextOptions): Toolbars {
  const globalTypes: Toolbars['globalTypes'] = {};
  const initialGlobals: Toolbars['initialGlobals'] = {};
  const real = localesOf(options);
  const source = sourceLocaleOf(options, real);
  const locales = options.pseudo
    ? [...new Set([...(real.length ? real : [source]), pseudoLocaleOf(source)])]
    : real;
  if (locales.length) {
    const items = locales.map((value) => ({ value, title: localeName(value) }));
    globalTypes.locale = { description: 'Locale', toolbar: { icon: 'globe', items, dynamicTitle: true } };
    const preferred = options.sourceLocale ? source : 'en';
    initialGlobals.locale = options.locale ?? (locales.includes(preferred) ? preferred : locales[0]!);
  }
  const themes = Object.keys(options.themes ?? {});
  if (themes.length) {
    const items = themes.map((value) => ({ value, title: value }));
    globalTypes.theme = { description: 'Theme', toolbar: { icon: 'paintbrush', items, dynamicTitle: true } };
    initialGlobals.theme = typeof options.theme === 'string' ? options.theme : themes[0]!;
  }
  return { globalTypes, initialGlobals };
}
