import type { Meta, StoryObj } from '@storybook/react-vite';
import { markdown } from 'richtext-intl/markdown';
import { catalogOf } from './support/catalogs.js';
import { asExample, Example } from './support/example.js';

/** ICU and printf messages, as translators really write them. */
export default { title: 'Messages', render: asExample } satisfies Meta<typeof asExample>;

type Story = StoryObj<typeof asExample>;

/** Each language picks from its own forms. Change the count, and switch to Arabic or Russian in the toolbar. */
export const Plurals: StoryObj<{ count: number }> = {
  args: { count: 3 },
  argTypes: { count: { control: { type: 'range', min: 0, max: 25 } } },
  render: ({ count }) => <Example id="shop.cart" values={{ count, total: count * 14.5 }} />,
};

const STARS = '{n, plural, one {# star} other {# stars}}';

/** The form agrees with the number that the reader sees, after rounding, padding or shortening, and not with the raw value. */
export const PluralsAsShown: StoryObj = {
  name: 'Plurals as Shown',
  parameters: { languages: ['en', 'ru'] },
  render: () => (
    <>
      <Example
        caption="Rounded"
        message={STARS}
        values={{ n: 1.2 }}
        args={{ n: { format: { number: { maximumFractionDigits: 0 } } } }}
      />
      <Example
        caption="Padded"
        message="{n, number, ::.0} {n, plural, one {star} other {stars}}"
        values={{ n: 1 }}
      />
      <Example
        caption="Compact: 2001 alone would take the singular"
        message="{n, number, ::compact-short} {n, plural, one {отзыв} few {отзыва} other {отзывов}}"
        values={{ n: 2001 }}
        locale="ru"
      />
    </>
  ),
};

/** A select, an ordinal and a plural with an offset share one sentence. Six rivals read as Lyon and five others. */
export const SelectsAndOrdinals: Story = {
  name: 'Selects and Ordinals',
  args: { id: 'news.race', values: { team: 'home', place: 2, rivals: 6 } },
};

/** A skeleton after `::` states a format in the message itself. A name such as `km` leaves it to the app. */
export const SkeletonsAndNamedFormats: Story = {
  name: 'Skeletons and Named Formats',
  args: {
    id: 'news.views',
    values: { views: 1_280_000, day: '2026-03-14T15:09', length: 42.2 },
    formats: { number: { km: { style: 'unit', unit: 'kilometer' } } },
  },
};

/** An array of values fills Apple's and Java's specifiers, in any order. The stray percent sign stays text. */
export const Printf: Story = { args: { id: 'trip.gate', values: ['LH4', 'B7', 9, 5] } };

/** Numbered tags, entities and line breaks all work. The lone `<` is text, and the value is encoded inside the link. */
export const Tags: Story = {
  args: { id: 'shop.tip', values: { dish: 'fish & chips' }, tags: { 0: { fontWeight: 700 } } },
};

/** In strict ICU, an apostrophe beside a brace or a tag starts a quote and swallows the rest. Here one that belongs to a word stays an apostrophe. */
export const Elisions: StoryObj = {
  name: 'Apostrophes',
  parameters: { languages: ['fr', 'tr', 'en'] },
  render: () => (
    <>
      <Example
        caption="Before a tag or a value"
        message="Ouvrez l'<b>onglet</b> d'{name} dans l'<i>aide</i>."
        values={{ name: 'Inès' }}
        locale="fr"
      />
      <Example
        caption="Between two values"
        message="Tren <b>{city}'{suffix}</b> gidiyor."
        values={{ city: 'İzmir', suffix: 'e' }}
        locale="tr"
      />
      <Example
        caption="At the end of a case"
        message="Un verre {vowel, select, yes {d'} other {de }}<b>{drink}</b>"
        values={{ vowel: 'yes', drink: 'eau' }}
        locale="fr"
      />
      <Example
        caption="Deliberate quoting stays quoting"
        message="Type <code>'{name}'</code> to greet a guest."
      />
    </>
  ),
};

/** Tags, braces and Markdown give the same result, and take the same values, themes and highlights. */
export const ThreeMarkups: StoryObj<{ city: string; highlight: string }> = {
  args: { city: 'Lisbon', highlight: 'lis' },
  render({ city, highlight }, { globals: { locale } }) {
    const tags = catalogOf(locale)['trip.tonight']!;
    const inBraces = tags.replace(/<(\w+)>(.*?)<\/\1>/g, '{$1:$2}');
    const inMarkdown = tags
      .replace(/<\/?b>/g, '**')
      .replace(/<\/?i>/g, '*')
      .replace(/<\/?code>/g, '`');
    const shared = { values: [city], highlight, locale };
    return (
      <>
        <Example caption="Tags" message={tags} {...shared} />
        <Example caption="Braces" message={inBraces} markup="braces" {...shared} />
        <Example caption="Markdown" message={inMarkdown} markup={markdown} {...shared} />
      </>
    );
  },
};

/** Nothing throws. The reader gets the best text there is, and `onProblem` tells the developer what to change. */
export const BadInput: StoryObj<{ value: string }> = {
  name: 'Problems',
  parameters: { languages: ['en'] },
  args: { value: '<img src=x onerror=go()>' },
  render: ({ value }) => (
    <div className="columns">
      <Example caption="A tag left open" message="Your order has <b>shipped" showsProblems />
      <Example caption="A tag that has no style" message="A <shiny>new</shiny> route" showsProblems />
      <Example
        caption="A missing value"
        message="Welcome back, {name}"
        values={{ nmae: 'Mira' }}
        showsProblems
      />
      <Example caption="Broken ICU" message="Welcome back, {name" showsProblems />
      <Example
        caption="An unknown format"
        message="Up {n, number, prozent}"
        values={{ n: 0.2 }}
        showsProblems
      />
      <Example
        caption="A value of the wrong kind"
        message="Due {day, date}"
        values={{ day: 'soon' }}
        showsProblems
      />
      <Example
        caption="A missing message"
        id="Hello, {name}!"
        values={{ name: 'Mira' }}
        locale="en"
        showsProblems
      />
      <Example caption="Markup in a value is only text" message="Hello, <b>{value}</b>" values={{ value }} />
    </div>
  ),
};

/** A value may be a whole URL or a part of one, but it cannot run a script, change the host or climb out of the path. */
export const SafeLinks: StoryObj = {
  parameters: { languages: ['en'] },
  render: () => (
    <div className="columns">
      <Example
        caption="A value is encoded"
        message='<a href="https://example.com/?q={q}">Search</a>'
        values={{ q: 'fish & chips' }}
        showsHtml
      />
      <Example
        caption="A path continues its base"
        message='<a href="{base}{path}">Timetable</a>'
        values={{ base: 'https://example.com', path: '/trains?day=1' }}
        showsHtml
      />
      <Example
        caption="The path stays"
        message='<a href="/files/{name}">Download</a>'
        values={{ name: '../admin' }}
        showsHtml
      />
      <Example
        caption="A number keeps its plus"
        message='<a href="tel:{phone}">Call us</a>'
        values={{ phone: '+15550142' }}
        showsHtml
      />
      <Example
        caption="A change of host loses its link"
        message='<a href="/{lang}/{page}">Help</a>'
        values={{ lang: '', page: 'example.org' }}
        showsHtml
        showsProblems
      />
      <Example
        caption="A script loses its link"
        message='<a href="{url}">Your profile</a>'
        values={{ url: 'javascript:go()' }}
        showsHtml
        showsProblems
      />
    </div>
  ),
};

const ENGLISH_ONLY = { en: { seats: '{count, plural, one {# seat is} other {# seats are}} left!' } };

/** Only English has this message. In an Arabic page it keeps its own plural rules, and an element gives it its own language and direction. */
export const Fallback: StoryObj<{ count: number }> = {
  parameters: { languages: ['en', 'ar'] },
  args: { count: 2 },
  render: ({ count }) => (
    <Example id="seats" values={{ count }} catalogs={ENGLISH_ONLY} locale="ar" showsHtml />
  ),
};
