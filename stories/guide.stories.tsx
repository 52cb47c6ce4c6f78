import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Theme } from 'richtext-intl';
import Apples from './demos/apples.js';
import applesSource from './demos/apples.tsx?raw';
import Stock from './demos/stock.js';
import stockSource from './demos/stock.tsx?raw';
import TeaResults from './demos/tea-results.js';
import teaResultsSource from './demos/tea-results.tsx?raw';
import { Demo } from './support/demo.js';
import { Example } from './support/example.js';

/** The examples of the guide, whose pictures are made from these stories. Like them, they take no theme from the toolbar. */
export default { title: 'Guide', parameters: { languages: ['en'], richText: { themes: {} } } } satisfies Meta;

/** The first app, as it opens in English, and in French with two apples added. */
export const GettingStarted: StoryObj = {
  parameters: { languages: ['en', 'fr'] },
  render: () => <Demo of={Apples} source={applesSource} />,
};

/** The call is react-intl's own, and the bridge's theme styles its tag. */
export const Migrating: StoryObj = { render: () => <Demo of={Stock} source={stockSource} /> };

const PHOTOS = '<b>{name}</b> has {n, plural, =0 {no photos} one {# photo} other {# photos}}.';

/** One message has a form for each kind of number. */
export const Messages: StoryObj = {
  render: () => (
    <div className="columns">
      {[0, 1, 1200].map((n) => (
        <Example key={n} caption={String(n)} message={PHOTOS} values={{ name: 'Ada', n }} />
      ))}
    </div>
  ),
};

const NOTICE = {
  message: 'Accept the <terms>terms</terms> <warn>within {days} days</warn>.',
  values: { days: 3 },
};

const LOUD: Theme = {
  tags: { warn: { color: 'crimson', fontWeight: 600 }, terms: { href: '/terms' } },
  args: { days: { fontWeight: 700 } },
};

const CALM: Theme = {
  base: { fontFamily: 'Source Serif, serif' },
  tags: { warn: { fontStyle: 'italic' }, terms: { href: '/terms', color: 'teal' } },
};

/** The message stays the same, and the theme changes how it looks. */
export const Themes: StoryObj = {
  render: () => (
    <div className="columns">
      <Example caption="This theme" {...NOTICE} theme={LOUD} />
      <Example caption="Another theme" {...NOTICE} theme={CALM} />
    </div>
  ),
};

/** A query is found whatever its case and accents, and across a tag. */
export const Search: StoryObj = {
  parameters: { languages: ['fr'] },
  render: () => (
    <div className="columns">
      {['creme fr', 'fraiche', 'creme'].map((query) => (
        <Example
          key={query}
          caption={`“${query}”`}
          message="<b>Crème</b> fraîche"
          highlight={query}
          locale="fr"
        />
      ))}
    </div>
  ),
};

/** The core needs the feature `selectors` for a highlight. */
export const Bundle: StoryObj = {
  parameters: { languages: ['de'] },
  render: () => <Demo of={TeaResults} source={teaResultsSource} />,
};

const ROUTE = { values: ['Oslo', 'Bergen'], args: { 2: { color: 'teal' } } };

/** These are the strings of a mobile app. The destination stays teal wherever a translator puts it. */
export const MobileStrings: StoryObj = {
  parameters: { languages: ['en', 'fr'] },
  render: () => (
    <div className="columns">
      <Example caption="English" message="From <b>%1$s</b> to <b>%2$s</b>" {...ROUTE} />
      <Example caption="French" message="Vers <b>%2$s</b> depuis <b>%1$s</b>" {...ROUTE} locale="fr" />
      <Example caption="The stops" message="%d stops" values={[3]} />
    </div>
  ),
};
