import type { Meta, StoryObj } from '@storybook/react-vite';
import BestLocales from './demos/best-locales.js';
import bestLocalesSource from './demos/best-locales.tsx?raw';
import LazyWelcome from './demos/lazy-welcome.js';
import lazyWelcomeSource from './demos/lazy-welcome.tsx?raw';
import PlainAndRich from './demos/plain-and-rich.js';
import plainAndRichSource from './demos/plain-and-rich.tsx?raw';
import SmallBundle from './demos/small-bundle.js';
import smallBundleSource from './demos/small-bundle.tsx?raw';
import Stats from './demos/stats.js';
import statsSource from './demos/stats.tsx?raw';
import { Demo } from './support/demo.js';

/** The everyday calls around messages. Try the locale in the toolbar. */
export default { title: 'In an app' } satisfies Meta;

/** `useTranslations` gives `t`. It turns a message into plain text for a `title` or a `placeholder`, and `t.rich` keeps the styles. */
export const Translations: StoryObj<typeof PlainAndRich> = {
  name: 'The t Function',
  args: { name: 'Mira' },
  render: (args) => <Demo of={PlainAndRich} source={plainAndRichSource} props={args} />,
};

/** A bare value needs no message. `useFormatter` gives four functions that return plain strings in the provider's locale and zone. */
export const PlainFormats: StoryObj = { render: () => <Demo of={Stats} source={statsSource} /> };

/** With `lazyCatalogs`, a language is downloaded once, when it is first chosen. The old one stays on screen until then, and `isPending` says so. */
export const LazyLocales: StoryObj = {
  parameters: { languages: 'the language that you pick' },
  render: () => <Demo of={LazyWelcome} source={lazyWelcomeSource} />,
};

/** `richtext-intl/core` renders compiled messages, and an app adds just the features that it uses. The date needs `dates`, and the highlight needs `selectors`. */
export const CoreWithFeatures: StoryObj = {
  name: 'The Core with Features',
  render: (_, { globals: { locale } }) => (
    <Demo of={SmallBundle} source={smallBundleSource} props={{ locale }} />
  ),
};

/** `matchLocale` picks the first locale to show. It takes a tag, `navigator.languages` or an `Accept-Language` header, and falls back to English. */
export const MatchLocale: StoryObj = {
  name: 'matchLocale',
  parameters: { languages: ['en'] },
  render: () => <Demo of={BestLocales} source={bestLocalesSource} />,
};
