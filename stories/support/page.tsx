import type { StoryContext } from '@storybook/react-vite';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { RichText, useRichTextTheme } from 'richtext-intl';
import { markdown } from 'richtext-intl/markdown';
import { usePalette } from './themes.js';

/** The examples' links lead nowhere, and following one would leave Storybook. */
function stayOnPage(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.closest('a')) event.preventDefault();
}

export const languageName = (locale: string): string =>
  new Intl.DisplayNames('en', { type: 'language' }).of(locale) ?? locale;

/** The locales of a story that does not follow the toolbar, or some words for them. */
type Languages = readonly string[] | string;

const describe = (languages: Languages): string =>
  typeof languages === 'string' ? languages : new Intl.ListFormat('en').format(languages.map(languageName));

/** A story's name and its doc comment, which says what to notice. */
function Header({ story }: { story: StoryContext }): ReactElement {
  const notice: string | undefined = story.parameters.docs?.description?.story;
  return (
    <header>
      <span className="caption">{story.title}</span>
      <h1>{story.name}</h1>
      {notice && (
        <RichText
          as="p"
          message={notice.replaceAll('\n', ' ')}
          locale="en"
          markup={markdown}
          placeholders="none"
        />
      )}
    </header>
  );
}

/** What is around every story. Docs pages show its header themselves. */
export function Page({ story, children }: { story: StoryContext; children: ReactNode }): ReactElement {
  const { isWide, languages } = story.parameters as { isWide?: boolean; languages?: Languages };
  const colors = Object.entries(usePalette()).map(([name, color]) => [`--${name}`, color]);
  return (
    <div
      className={`page ${useRichTextTheme().name}`}
      style={Object.fromEntries(colors)}
      data-story={story.id}
      lang="en"
      dir="ltr"
      onClick={stayOnPage}
    >
      <div className={isWide ? 'sheet wide' : 'sheet'}>
        {story.viewMode !== 'docs' && <Header story={story} />}
        {languages && (
          <p className="languages">This story is in {describe(languages)}, whatever the toolbar says.</p>
        )}
        {children}
      </div>
    </div>
  );
}
