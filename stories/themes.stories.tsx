import type { Meta, StoryObj } from '@storybook/react-vite';
import Consent from './demos/consent.js';
import consentSource from './demos/consent.tsx?raw';
import Legend from './demos/legend.js';
import legendSource from './demos/legend.tsx?raw';
import LineStatus from './demos/line-status.js';
import lineStatusSource from './demos/line-status.tsx?raw';
import Moods from './demos/moods.js';
import moodsSource from './demos/moods.tsx?raw';
import Reminder from './demos/reminder.js';
import reminderSource from './demos/reminder.tsx?raw';
import StyleKinds from './demos/style-kinds.js';
import styleKindsSource from './demos/style-kinds.tsx?raw';
import TicketLinks from './demos/ticket-links.js';
import ticketLinksSource from './demos/ticket-links.tsx?raw';
import Trains from './demos/trains.js';
import trainsSource from './demos/trains.tsx?raw';
import { Demo } from './support/demo.js';
import { asExample } from './support/example.js';

/** A theme says how tags, classes and arguments look. Translations say only what they mean. */
export default { title: 'Themes', render: asExample } satisfies Meta<typeof asExample>;

type Story = StoryObj<typeof asExample>;

/** The translator writes `<terms>` and `<warn>`, and the theme decides what they are. Switch both the locale and the theme in the toolbar. */
export const FromTheCatalog: StoryObj<typeof Consent> = {
  name: 'From the Catalog',
  args: { name: 'Mira' },
  render: (args) => <Demo of={Consent} source={consentSource} props={args} />,
};

/** A style is CSS, an element to clone around the text, or a function. */
export const ObjectsElementsAndFunctions: StoryObj = {
  name: 'Objects, Elements and Functions',
  render: () => <Demo of={StyleKinds} source={styleKindsSource} />,
};

/** A string names another style in `tags`, and a list stacks styles so that later wins. Both tags and the argument share one `badge`. */
export const NamedStyles: Story = {
  args: {
    id: 'trip.express',
    values: { platform: '7b' },
    tags: {
      badge: { background: 'var(--tint)', borderRadius: 8, padding: '2px 9px' },
      fast: ['badge', { color: 'var(--green)' }],
      slow: ['badge', { color: 'var(--red)', fontWeight: 600 }],
    },
    args: { platform: 'badge' },
  },
};

/** `extends` starts from another style. `mapText` changes the text itself, and leaves a script that has no capitals as it is. */
export const ExtendsAndMapText: Story = {
  name: 'Extends and mapText',
  args: {
    id: 'trip.wishes',
    tags: {
      title: { color: 'var(--accent)', mapText: 'capitalize' },
      loud: { extends: 'title', fontWeight: 700, mapText: 'upper' },
    },
  },
};

/** A `class` picks a style from the theme. `resolveTag` is asked about a tag that has none. */
export const ClassesAndResolveTag: StoryObj = {
  name: 'Classes and resolveTag',
  render: () => <Demo of={Trains} source={trainsSource} />,
};

/** One function gives the `tone` attribute a meaning on every tag. Its style lies over the tag's own, so bold stays bold. */
export const ResolveAttributes: StoryObj = {
  name: 'resolveAttributes',
  render: () => <Demo of={LineStatus} source={lineStatusSource} />,
};

/** `link` hears of every link, whether a tag or a rule made it. Here paths go to a router, and other sites open in a new tab. */
export const Links: StoryObj = { render: () => <Demo of={TicketLinks} source={ticketLinksSource} /> };

/** A message names an image, and the theme supplies an element or a URL. `rect` sets its size and its baseline. */
export const Images: StoryObj = { render: () => <Demo of={Legend} source={legendSource} /> };

/** An inner provider has themes of its own, and switches them at run time. The outer one's locale and colours still reach the message. */
export const NestedProviders: StoryObj = { render: () => <Demo of={Moods} source={moodsSource} /> };

/** Step down to 1 with the arrow keys. The input keeps its focus, even though the plural around it changes form. */
export const InputInAMessage: StoryObj = {
  name: 'Input in a Message',
  render: () => <Demo of={Reminder} source={reminderSource} />,
};
