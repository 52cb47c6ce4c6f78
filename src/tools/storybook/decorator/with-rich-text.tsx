import { type ComponentType, type ReactElement, Suspense } from 'react';
import { isLazy } from '../../../core/lazy/loader.js';
import { languageOf } from '../../../core/locale/language.js';
import { RichTextProvider, type RichTextProviderProps } from '../../../react/provider.js';

type Defaults = Omit<RichTextProviderProps, 'children'>;

/** The part of Storybook's context that the decorator reads. Storybook itself is no dependency. */
interface StoryContext {
  globals?: Record<string, unknown>;
  parameters?: Record<string, unknown>;
}

interface ToolbarItem {
  value: string;
  title: string;
}

interface Toolbar {
  description: string;
  toolbar: { icon: 'globe' | 'paintbrush'; items: ToolbarItem[]; dynamicTitle: boolean };
}

/** A decorator, with the toolbars to spread into the preview beside it. */
export interface RichTextDecorator {
  (Story: ComponentType, context: StoryContext): ReactElement;
  globalTypes: Record<string, Toolbar>;
  initialGlobals: Record<string, string>;
}

function decorate(
  Story: ComponentType,
  { globals, parameters }: StoryContext,
  defaults: Defaults,
): ReactElement {
  const options = { ...defaults, ...(parameters?.richText as Defaults | undefined) };
  const locale = (globals?.locale as string | undefined) ?? options.locale ?? 'en';
  // Another addon may own the global `theme`, with names that mean nothing here.
  const chosen = globals?.theme;
  const theme =
    typeof chosen === 'string' && Object.hasOwn(options.themes ?? {}, chosen) ? chosen : options.theme;
  const language = languageOf(locale);
  const story = (
    <RichTextProvider {...options} locale={locale} theme={theme}>
      <div lang={language?.tag} dir={language?.dir}>
        <Story />
      </div>
    </RichTextProvider>
  );
  return isLazy(options.catalogs) ? <Suspense>{story}</Suspense> : story;
}

const localesOf = ({ catalogs }: Defaults): readonly string[] =>
  isLazy(catalogs) ? catalogs.locales : Object.keys(catalogs ?? {});

function localeItem(value: string): ToolbarItem {
  const tag = languageOf(value)?.tag;
  const name = tag && new Intl.DisplayNames('en', { type: 'language' }).of(new Intl.Locale(tag).baseName);
  return { value, title: name ?? value };
}

/**
 * Makes a decorator that puts each story under a provider, with the locale and theme chosen in the toolbars.
 * `locales` defaults to those of `catalogs`. A story's `parameters.richText` overrides the options.
 */
export function withRichText(options?: Defaults & { locales?: readonly string[] }): RichTextDecorator;
/** The decorator itself, with all of its options in `parameters.richText`. */
export function withRichText(Story: ComponentType, context: StoryContext): ReactElement;
export function withRichText(
  first: ComponentType | (Defaults & { locales?: readonly string[] }) = {},
  context: StoryContext = {},
): RichTextDecorator | ReactElement {
  if (typeof first === 'function') return decorate(first, context, {});
  const { locales = localesOf(first), ...defaults } = first;
  const themes = Object.keys(defaults.themes ?? {});
  const globalTypes: Record<string, Toolbar> = {};
  const initialGlobals: Record<string, string> = {};
  if (locales.length) {
    globalTypes.locale = {
      description: 'Locale',
      toolbar: { icon: 'globe', items: locales.map(localeItem), dynamicTitle: true },
    };
    initialGlobals.locale = defaults.locale ?? (locales.includes('en') ? 'en' : locales[0]!);
  }
  if (themes.length) {
    const items = themes.map((value) => ({ value, title: value }));
    globalTypes.theme = { description: 'Theme', toolbar: { icon: 'paintbrush', items, dynamicTitle: true } };
    initialGlobals.theme = typeof defaults.theme === 'string' ? defaults.theme : themes[0]!;
  }
  const decorator = (Story: ComponentType, storyContext: StoryContext): ReactElement =>
    decorate(Story, storyContext, defaults);
  return Object.assign(decorator, { globalTypes, initialGlobals });
}
