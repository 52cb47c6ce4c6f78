import type { ComponentType, ReactElement } from 'react';
import { flattenCatalog } from '../../../catalogs/compile/flatten-catalog.js';
import { sourceAmong } from '../../../catalogs/locales/source-locale.js';
import { RichTextError } from '../../../core/problems/problem.js';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { readWatchedPage } from '../inspect/inspector.js';
import { PAGE_REVIEW, type PageReview } from '../inspect/page-review.js';
import { servePanel } from '../panel/serve-panel.js';
import { watchedStories } from '../watch/watched-story.js';
import { WatchingProvider } from '../watch/watching-provider.js';
import {
  localesOf,
  pseudoLocaleOf,
  sourceLocaleOf,
  toolbarLocales,
  type Toolbars,
  toolbarsFor,
  type WithRichTextOptions,
} from './toolbars.js';

/** The part of Storybook's context that the decorator reads. It is declared here so that Storybook stays optional. */
interface StoryContext {
  globals?: Record<string, unknown>;
  globalTypes?: Record<string, unknown>;
  parameters?: Record<string, unknown>;
}

/** A decorator, with the toolbars to spread into the preview beside it. */
export interface RichTextDecorator extends Toolbars {
  (Story: ComponentType, context: StoryContext): ReactElement;
}

function countMessages(locale: string): number {
  const [story] = watchedStories;
  const catalog = story?.catalogs[sourceAmong(Object.keys(story.catalogs), locale)] ?? {};
  const messages = [...flattenCatalog(catalog, { placeholders: 'none', markup: 'none' }).values()];
  return messages.filter((message) => message instanceof RichTextError || message.formOf === undefined)
    .length;
}

function exposeToReviewTools(locales: readonly string[], sourceLocale: string): void {
  const review: PageReview = {
    locales,
    sourceLocale,
    countMessages: () => countMessages(sourceLocale),
    read: readWatchedPage,
  };
  Object.assign(globalThis, { [PAGE_REVIEW]: review });
  servePanel();
}

function decorate(
  Story: ComponentType<StoryContext>,
  { globals, globalTypes, parameters }: StoryContext,
  defaults: WithRichTextOptions,
): ReactElement {
  const all = { ...defaults, ...(parameters?.richText as WithRichTextOptions | undefined) };
  const { locales: _, sourceLocale: __, pseudo, ...options } = all;
  const locales = toolbarLocales(globalTypes) ?? localesOf(all);
  const source = sourceLocaleOf(all, locales);
  exposeToReviewTools(locales, source);

  const chosenLocale = (globals?.locale as string | undefined) ?? options.locale ?? 'en';
  const isPseudo = Boolean(pseudo) && chosenLocale === pseudoLocaleOf(source);
  const locale = isPseudo ? source : chosenLocale;
  const watched = {
    locale: chosenLocale,
    isSource: locale === source,
    pseudo: isPseudo ? { expand: 1 / 3, ...(typeof pseudo === 'object' && pseudo) } : undefined,
  };
  // Another addon may own the global `theme`, so only a name that is in `themes` counts.
  const chosenTheme = globals?.theme;
  const isNamed = typeof chosenTheme === 'string' && Object.hasOwn(options.themes ?? {}, chosenTheme);
  const localeInfo = localeInfoOf(locale);
  return (
    <WatchingProvider
      {...options}
      locale={locale}
      theme={isNamed ? chosenTheme : options.theme}
      watched={watched}
    >
      <div lang={localeInfo?.tag} dir={localeInfo?.dir}>
        {/* The app's own decorators have no messages in the pseudo-locale, so they are told the source locale. */}
        <Story {...(isPseudo && { globals: { ...globals, locale } })} />
      </div>
    </WatchingProvider>
  );
}

/**
 * Makes a decorator that puts each story under a provider, with the locale and theme chosen in the toolbars, and
 * watches its messages for the panel and the review command. A story's `parameters.richText` overrides the options.
 */
export function withRichText(options?: WithRichTextOptions): RichTextDecorator;
/** The decorator itself, with all of its options in `parameters.richText`. */
export function withRichText(Story: ComponentType, context: StoryContext): ReactElement;
export function withRichText(
  first: ComponentType | WithRichTextOptions = {},
  context: StoryContext = {},
): RichTextDecorator | ReactElement {
  if (typeof first === 'function') return decorate(first, context, {});
  const decorator = (Story: ComponentType, storyContext: StoryContext): ReactElement =>
    decorate(Story, storyContext, first);
  return Object.assign(decorator, toolbarsFor(first));
}
