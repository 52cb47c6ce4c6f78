import type { Preview } from '@storybook/react-vite';
import { lazy } from 'react';
import { withRichText } from 'richtext-intl/storybook';
import { catalogs } from '../stories/support/catalogs.js';
import { Page } from '../stories/support/page.js';
import { showCode } from '../stories/support/show-code.js';
import { themes } from '../stories/support/themes.js';
import '../stories/support/stories.css';

const DocsPage = lazy(() => import('./docs-page.js'));

const richText = withRichText({ catalogs, themes, timeZone: 'UTC' });

export default {
  tags: ['autodocs'],
  decorators: [
    (Story, story) => (
      <Page story={story}>
        <Story />
      </Page>
    ),
    richText,
  ],
  globalTypes: richText.globalTypes,
  initialGlobals: richText.initialGlobals,
  parameters: {
    layout: 'fullscreen',
    // A dynamic source is asked for again after each render of its story.
    docs: { page: () => <DocsPage />, source: { type: 'dynamic', language: 'tsx', transform: showCode } },
    backgrounds: { disable: true },
    options: {
      storySort: {
        order: [
          'Showcase',
          'Messages',
          'Themes',
          'Arguments',
          'Selectors',
          'Cascade',
          'Languages',
          'In an app',
          'Bridges',
          'Catalogs',
          'Review',
          'Typography',
          'Guide',
        ],
      },
    },
  },
} satisfies Preview;
