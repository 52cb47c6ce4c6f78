import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { type Catalogs, createFormatter, type Problem } from 'richtext-intl';
import { Code } from './support/code.js';
import { Choices, Editor } from './support/controls.js';
import { Example, ignore } from './support/example.js';
import { lookUpOrder, servingCatalog } from './support/look-up.js';
import { languageName } from './support/page.js';

/** Each reader gets the closest catalog there is, and their own language's rules. */
export default { title: 'Languages' } satisfies Meta;

const REGIONAL: Catalogs = {
  'en-US': { ticket: 'Your ticket', car: 'Rent a car', welcome: 'Welcome aboard', wifi: 'Free Wi-Fi' },
  es: { ticket: 'Tu billete', car: 'Alquila un coche', welcome: 'Bienvenidos a bordo' },
  'es-419': { ticket: 'Tu boleto', car: 'Alquila un auto' },
  'es-MX': { car: 'Renta un carro' },
  'fr-FR': { ticket: 'Votre billet', car: 'Louer une voiture', welcome: 'Bienvenue à bord' },
  pt: { ticket: 'Sua passagem', car: 'Alugue um carro', welcome: 'Boas-vindas a bordo' },
  'pt-PT': { ticket: 'O seu bilhete' },
  zh: { ticket: '您的车票', car: '租车', welcome: '欢迎乘车' },
  'zh-TW': { ticket: '您的車票', welcome: '歡迎搭乘' },
  'sr-Latn': { ticket: 'Vaša karta', welcome: 'Dobro došli' },
  ar: { ticket: 'تذكرتك', car: 'استأجر سيارة', welcome: 'أهلًا بكم' },
};

const TICKETS: Catalogs = Object.fromEntries(
  Object.entries(REGIONAL).map(([name, { ticket }]) => [name, ticket ? { ticket } : {}]),
);

const READERS = ['es-MX', 'es-AR', 'fr', 'fr-CA', 'pt-AO', 'pt_BR', 'zh-HK', 'sr@latin', 'ar-EG', 'sv'];

function LookUpTable(): ReactElement {
  const [locale, setLocale] = useState('es-MX');
  const [fallbacks, setFallbacks] = useState('en');
  const reader = { locale, fallbackLocale: fallbacks.split(/[\s,]+/).filter(Boolean) };
  const problems: Problem[] = [];
  const { dir } = createFormatter({ locale, onProblem: (problem) => problems.push(problem) });
  const { toReact } = createFormatter({ ...reader, catalogs: REGIONAL, onProblem: ignore });
  const names = Object.keys(REGIONAL);
  const order = lookUpOrder(names, reader);
  return (
    <>
      <Choices label="Locales to try" choices={READERS} chosen={locale} onChoose={setLocale} />
      <div className="columns">
        <Editor label="Any locale" value={locale} error={problems[0]?.message} onChange={setLocale} />
        <Editor label="Fallback locales" value={fallbacks} onChange={setFallbacks} />
      </div>
      <div className="card">
        <table className="rows look-up">
          <thead>
            <tr>
              {['Id', ...order.map((name, index) => `${index + 1}. ${name}`), 'The reader sees'].map(
                (heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {Object.keys(REGIONAL['en-US']!).map((id) => (
              <tr key={id}>
                <th scope="row">
                  <Code text={id} />
                </th>
                {order.map((name) => (
                  <Entry
                    key={name}
                    name={name}
                    id={id}
                    serves={name === servingCatalog(REGIONAL, id, reader)}
                  />
                ))}
                <td dir={dir}>{toReact({ id })}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="footnote">Not asked: {names.filter((name) => !order.includes(name)).join(', ')}.</p>
      <Example id="ticket" {...reader} catalogs={TICKETS} showsProblems />
    </>
  );
}

function Entry({ name, id, serves }: { name: string; id: string; serves: boolean }): ReactElement {
  const text = REGIONAL[name]![id];
  const Box = serves ? 'mark' : 'span';
  return <td className="entry">{typeof text === 'string' ? <Box lang={name}>{text}</Box> : '–'}</td>;
}

/** Pick or type any locale. Its catalogs are asked from left to right, and the first that has a message serves it. Mexico goes by way of Latin America, and Hong Kong by way of Taiwan. */
export const LookUp: StoryObj = {
  name: 'Look-up',
  parameters: { languages: 'the language that you pick' },
  render: () => <LookUpTable />,
};

const CASES = [
  ['nl', 'het ijsselmeer', 'capitalize'],
  ['ca', 'la col·lecció', 'capitalize'],
  ['el', 'όμορφη θάλασσα', 'capitalize'],
  ['el', 'όμορφη θάλασσα', 'upper'],
  ['tr', 'ILIK İÇECEK', 'lower'],
  ['de', 'große straße', 'upper'],
] as const;

/** Capitals follow the language. Dutch raises both letters of ij, Catalan's dot starts no word, and Greek drops its accents only in full capitals. */
export const Case: StoryObj = {
  parameters: { languages: [...new Set(CASES.map(([locale]) => locale))] },
  render: () => (
    <div className="columns">
      {CASES.map(([locale, message, mapText]) => (
        <Example
          key={locale + mapText}
          caption={languageName(locale)}
          message={message}
          locale={locale}
          rules={[{ select: 'all', mapText }]}
        />
      ))}
    </div>
  ),
};

const SEARCHES = [
  ['A sharp s is two letters', 'de', 'Weißwurst mit Brezel', 'weiss'],
  ['A dotted capital', 'tr', 'İzmir köftesi', 'izmir'],
  ['A query that ends inside a syllable', 'hi', 'दिल्ली की ट्रेन', 'दिल'],
  ["An Arabic keyboard's kaf and yeh", 'fa', 'بلیت کیش', 'كيش'],
  ['Full-width letters', 'ja', 'ＪＲ東日本の駅', 'jr'],
  ['A mark that is spelling is no accent', 'ja', 'バスとパスとハス', 'ハス'],
] as const;

/** A highlight finds what a reader sees as the same text, and never cuts a letter from its marks. */
export const Search: StoryObj = {
  parameters: { languages: [...new Set(SEARCHES.map(([, locale]) => locale))] },
  render: () => (
    <div className="columns">
      {SEARCHES.map(([caption, locale, message, highlight]) => (
        <Example key={caption} caption={caption} message={message} highlight={highlight} locale={locale} />
      ))}
    </div>
  ),
};

/** The words follow the toolbar, while numbers and dates follow `formatLocale`: an English app for a reader in Germany, say. */
export const FormatLocale: StoryObj<{ formatLocale: string }> = {
  name: 'formatLocale',
  args: { formatLocale: 'de' },
  argTypes: { formatLocale: { control: 'inline-radio', options: ['de', 'en-IN', 'ar-EG'] } },
  render: ({ formatLocale }) => (
    <Example id="shop.cart" values={{ count: 12_000, total: 174_000.5 }} formatLocale={formatLocale} />
  ),
};
