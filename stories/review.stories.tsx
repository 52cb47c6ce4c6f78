import type { Meta, StoryObj } from '@storybook/react-vite';
import AndroidTable from './demos/android-table.js';
import androidTableSource from './demos/android-table.tsx?raw';
import AppleTable from './demos/apple-table.js';
import appleTableSource from './demos/apple-table.tsx?raw';
import I18nextTable from './demos/i18next-table.js';
import i18nextTableSource from './demos/i18next-table.tsx?raw';
import LargeTable from './demos/large-table.js';
import largeTableSource from './demos/large-table.tsx?raw';
import Pseudo from './demos/pseudo.js';
import pseudoSource from './demos/pseudo.tsx?raw';
import Ticket from './demos/ticket.js';
import ticketSource from './demos/ticket.tsx?raw';
import { Demo } from './support/demo.js';

/** Find a broken or cut-off translation before a reader does. The translations are model-written. */
export default { title: 'Review' } satisfies Meta;

/** Every text of this card fits, in every language. Open the Messages panel and lengthen a button's text, to see it found cut off. */
export const TicketCard: StoryObj = { render: () => <Demo of={Ticket} source={ticketSource} /> };

const parameters = { isWide: true, languages: 'every language of its catalogs' };

/** `<MessageReview>` shows `.strings` and `.stringsdict` files in every plural form. The Russian plural lacks one, and a French text has lost its argument. */
export const AppleFiles: StoryObj = {
  parameters,
  render: () => <Demo of={AppleTable} source={appleTableSource} />,
};

/** These are `strings.xml` files. Arabic shows its six forms and has lost a link, and Japanese lacks a message. */
export const AndroidFiles: StoryObj = {
  parameters,
  render: () => <Demo of={AndroidTable} source={androidTableSource} />,
};

/** The keys of one plural, context or ordinal share a row. French lacks the brand's name, which its greeting takes from English. */
export const I18nextFiles: StoryObj = {
  name: 'i18next Files',
  parameters,
  render: () => <Demo of={I18nextTable} source={i18nextTableSource} />,
};

/** A few of these 2,000 messages have the faults that translators make: a translated placeholder, a changed currency, a lost link, a tag left open. Filter the table to find them. */
export const TwoThousandMessages: StoryObj = {
  parameters,
  render: () => <Demo of={LargeTable} source={largeTableSource} />,
};

/** Stand-in translations show up untranslated text, overflow and mirroring before a translator has begun. Tags and arguments stay whole. */
export const PseudoLocales: StoryObj<typeof Pseudo> = {
  name: 'Pseudo-locales',
  parameters: { languages: 'three pseudo-locales' },
  args: { expand: 0.4 },
  argTypes: { expand: { control: { type: 'range', min: 0, max: 1.5, step: 0.1 } } },
  render: (args) => <Demo of={Pseudo} source={pseudoSource} props={args} />,
};
