import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { createFormatter, RichText, type Rule, useLocale } from 'richtext-intl';
import ContactCard from './demos/contact-card.js';
import contactCardSource from './demos/contact-card.tsx?raw';
import { catalogOf, catalogs } from './support/catalogs.js';
import { Editor, readJson } from './support/controls.js';
import { Demo } from './support/demo.js';
import { Example } from './support/example.js';
import { languageName } from './support/page.js';

/** Rich localized text for React. Try the locale and the theme in the toolbar. */
export default { title: 'Showcase' } satisfies Meta;

/** No translation has a tag. Three arguments are styled, and each keeps its style wherever a translator moves it. */
export const Journey: StoryObj<Record<'from' | 'via' | 'to', string>> = {
  args: { from: 'Amsterdam', via: 'Köln', to: 'Zürich' },
  render: (stations) => (
    <>
      <Example id="trip.journey" values={stations} />
      <dl className="card translations">
        {Object.keys(catalogs).map((locale) => (
          <div key={locale}>
            <dt className="caption">{languageName(locale)}</dt>
            <dd lang={locale} dir={createFormatter({ locale }).dir}>
              <RichText id="trip.journey" values={stations} locale={locale} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  ),
};

const rulesFor = (words: string | undefined): string => `[
  { "select": { "text": "${words}" }, "background": "var(--marker)" },
  { "select": { "arg": "*" }, "color": "var(--accent)" },
  { "select": { "arg": "name", "pick": "last" }, "color": "var(--red)" }
]`;

const isObject = (value: unknown): boolean => value instanceof Object && !Array.isArray(value);

function Workbench(): ReactElement {
  const { locale } = useLocale();
  const catalog = catalogOf(locale);
  const [message, setMessage] = useState(catalog['shop.order']!);
  const [valuesJson, setValuesJson] = useState('{ "name": "Mira", "count": 3, "total": 42.5 }');
  const [rulesJson, setRulesJson] = useState(rulesFor(catalog['shop.orderMatch']));
  const values = readJson<object>(valuesJson, {}, (value) =>
    value instanceof Object ? undefined : 'Write an object or an array.',
  );
  const rules = readJson<Rule[]>(rulesJson, [], (value) =>
    Array.isArray(value) && value.every(isObject) ? undefined : 'Write an array of objects.',
  );
  return (
    <div className="workbench">
      <div className="editors">
        <Editor label="Message" rows={3} value={message} onChange={setMessage} />
        <Editor label="Values" value={valuesJson} error={values.error} onChange={setValuesJson} />
        <Editor label="Rules" rows={5} value={rulesJson} error={rules.error} onChange={setRulesJson} />
      </div>
      <Example
        message={message}
        locale={locale}
        values={values.value}
        rules={rules.value}
        showsRanges
        showsProblems
      />
    </div>
  );
}

/** Edit the message, its values or its rules. Each bar shows what a tag, an argument or a rule covers, and the lowest wins. */
export const Playground: StoryObj = {
  parameters: { isWide: true },
  render: (_, { globals }) => <Workbench key={globals.locale} />,
};

/** One tagged string becomes a card, by one edit and six rules. The address is found in the text and made a link. */
export const Contact: StoryObj = {
  name: 'Contact Card',
  render: () => <Demo of={ContactCard} source={contactCardSource} />,
};
