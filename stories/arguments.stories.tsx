import type { Meta, StoryObj } from '@storybook/react-vite';
import Basket from './demos/basket.js';
import basketSource from './demos/basket.tsx?raw';
import TemporalDay from './demos/temporal-day.js';
import temporalDaySource from './demos/temporal-day.tsx?raw';
import { Demo } from './support/demo.js';
import { asExample, Example } from './support/example.js';

/** Each argument can have its own style and format, with no change to the translation. */
export default { title: 'Arguments', render: asExample } satisfies Meta<typeof asExample>;

type Story = StoryObj<typeof asExample>;

/** The message has two bare placeholders. `args` makes one a list and the other a relative day, in the toolbar's language. */
export const Formats: Story = {
  args: {
    id: 'trip.soldOut',
    values: { cities: ['Oslo', 'Rome', 'Porto'], when: -1 },
    args: {
      cities: { format: { list: {} }, parts: { element: { fontWeight: 700 } } },
      when: { format: { relative: 'day', numeric: 'auto' }, color: 'var(--accent)' },
    },
  },
};

/** Any part that `Intl` names can be styled. Switch the locale: the currency and the month move, and keep their styles. */
export const Parts: Story = {
  args: {
    id: 'shop.payment',
    values: { amount: 1249.99, day: '2026-03-14' },
    args: {
      amount: {
        fontSize: 40,
        fontWeight: 700,
        format: { number: { style: 'currency', currency: 'EUR' } },
        parts: { currency: { as: 'sup', fontSize: 18 }, fraction: { fontSize: 22 } },
      },
      day: {
        format: { date: { dateStyle: 'long' } },
        parts: { month: { color: 'var(--accent)', fontWeight: 600 } },
      },
    },
  },
};

const MOMENT = '{d, date, ::MMMdjm}';

/** An instant shows in the reader's zone. A date that has no zone shows as written everywhere: change the zone, and only the first moves. */
export const Dates: StoryObj<{ timeZone: string }> = {
  args: { timeZone: 'America/Chicago' },
  argTypes: { timeZone: { control: 'inline-radio', options: ['America/Chicago', 'UTC', 'Asia/Tokyo'] } },
  render({ timeZone }, { globals: { locale } }) {
    const reader = { timeZone, locale };
    return (
      <div className="columns">
        <Example caption="An instant" message={MOMENT} values={{ d: '2026-03-06T09:00Z' }} {...reader} />
        <Example caption="No zone" message={MOMENT} values={{ d: '2026-03-06T09:00' }} {...reader} />
        <Example caption="A month" message="{d, date, ::yMMMM}" values={{ d: '2026-03' }} {...reader} />
        <Example caption="A day" message="{d, date, full}" values={{ d: '2026-03-06' }} {...reader} />
      </div>
    );
  },
};

/** A Temporal object is a date too, whether it is native or comes from a polyfill. */
export const Temporal: StoryObj = { render: () => <Demo of={TemporalDay} source={temporalDaySource} /> };

/** `relative: 'auto'` takes a date, and picks the unit that suits its distance from `now`. */
export const RelativeTimes: StoryObj = {
  render: () => (
    <>
      {['2026-03-14T15:04Z', '2026-03-13T09:00Z', '2025-12-01T12:00Z'].map((when) => (
        <Example
          key={when}
          id="news.sent"
          values={{ when }}
          now={new Date('2026-03-14T15:09Z')}
          timeZone="UTC"
          args={{ when: { format: { relative: 'auto', numeric: 'auto' }, fontWeight: 700 } }}
        />
      ))}
    </>
  ),
};

/** Watch the exclamation mark. Without isolation, a Latin name loses it to the Arabic around it. */
export const BidiIsolation: StoryObj<{ name: string }> = {
  parameters: { languages: ['ar'] },
  args: { name: 'Go Team!' },
  render({ name }) {
    const shared = { message: 'انضم <b>{name}</b> إلى المحادثة', values: { name }, locale: 'ar' };
    return (
      <div className="columns">
        <Example caption="Isolated, by default" {...shared} />
        <Example caption="Not isolated" {...shared} isolate={false} />
      </div>
    );
  },
};

/** `toText` gives the same words with no styles, for a label. `useArgumentFormat` gives one value with the style that it has in messages. */
export const OutsideAMessage: StoryObj<typeof Basket> = {
  name: 'Outside a Message',
  args: { count: 2, total: 29.5 },
  render: (args) => <Demo of={Basket} source={basketSource} props={args} />,
};
