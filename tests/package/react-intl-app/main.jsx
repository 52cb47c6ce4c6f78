import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { IntlProvider } from 'react-intl';
import { App } from './app.jsx';

const MESSAGES = {
  en: {
    title: 'Welcome to {shop}',
    language: '{locale, select, de {German} other {English}}',
    search: 'Search {count, number} teas',
    cart: '<b>{count, plural, one {# tea} other {# teas}}</b> for {total, number, eur},\nby {day, date, long}',
    terms: '{icon} Read our <link>terms</link>.',
  },
  de: {
    title: 'Willkommen bei {shop}',
    language: '{locale, select, de {Deutsch} other {Englisch}}',
    search: '{count, number} Tees durchsuchen',
    cart: 'Bis {day, date, long}: <b>{count, plural, one {# Tee} other {# Tees}}</b> für {total, number, eur}',
    // As `formatjs compile --ast` writes it.
    terms: [
      { type: 1, value: 'icon' },
      { type: 0, value: ' Lies unsere ' },
      { type: 8, value: 'link', children: [{ type: 0, value: 'AGB' }] },
    ],
  },
};

const SETTINGS = {
  timeZone: 'Europe/Berlin',
  formats: { number: { eur: { style: 'currency', currency: 'EUR' } } },
  defaultRichTextElements: { b: (chunks) => <strong>{chunks}</strong> },
  onError: ({ code }) => (window.errors ??= new Set()).add(code),
  onWarn() {},
};

function Root() {
  const [locale, setLocale] = useState('en');
  return (
    <IntlProvider locale={locale} messages={MESSAGES[locale]} {...SETTINGS}>
      <App onLocale={setLocale} />
    </IntlProvider>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<Root />);
