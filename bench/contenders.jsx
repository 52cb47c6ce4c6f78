import { setupI18n } from '@lingui/core';
import { I18nProvider, Trans as LinguiTrans } from '@lingui/react';
import { baselines } from 'bench:baselines';
import * as precompiledUseIntl from 'bench:use-intl-precompiled';
import { createInstance } from 'i18next';
import { I18nextProvider, Trans } from 'react-i18next';
import { FormattedMessage, IntlProvider } from 'react-intl';
import { RichText, RichTextProvider } from 'richtext-intl';
import * as runtime from 'richtext-intl/runtime';
import * as useIntl from 'use-intl';
import { mapValues } from './measure.js';
import { keyedBy, NAMES } from './messages.js';

export const numbers = new Intl.NumberFormat('en');
export const plurals = new Intl.PluralRules('en');
const functions = { b: (chunks) => <b>{chunks}</b>, i: (chunks) => <i>{chunks}</i> };
const elements = { b: <b />, i: <i /> };

function HandWritten({ lead, name, count }) {
  return (
    <>
      {lead}
      <b>{name}</b> added{' '}
      <i>
        {numbers.format(count)}
        {plurals.select(count) === 'one' ? ' file' : ' files'}
      </i>{' '}
      today.
    </>
  );
}

function kit({ RichText: Text, RichTextProvider: Provider }, form) {
  return (messages, { theme, highlight } = {}) => {
    const catalogs = { en: keyedBy(messages, form) };
    return {
      wrap: (children) => (
        <Provider catalogs={catalogs} theme={theme}>
          {children}
        </Provider>
      ),
      message: ({ id }, values) =>
        highlight ? <Text id={id} values={values} highlight={highlight} /> : <Text id={id} values={values} />,
    };
  };
}

function withReactIntl(form) {
  return (messages) => {
    const catalog = keyedBy(messages, form);
    return {
      wrap: (children) => (
        <IntlProvider locale="en" messages={catalog}>
          {children}
        </IntlProvider>
      ),
      message: ({ id }, { name, count }) => (
        <FormattedMessage id={id} values={{ name, count, ...functions }} />
      ),
    };
  };
}

function withUseIntl({ IntlProvider: Provider, useTranslations }, form) {
  function Message({ id, name, count }) {
    return useTranslations().rich(id, { name, count, ...functions });
  }
  return (messages) => {
    const catalog = keyedBy(messages, form);
    return {
      wrap: (children) => (
        <Provider locale="en" timeZone="UTC" messages={catalog}>
          {children}
        </Provider>
      ),
      message: ({ id }, { name, count }) => <Message id={id} name={name} count={count} />,
    };
  };
}

export const KITS = {
  'richtext-intl': kit({ RichText, RichTextProvider }, 'icu'),
  'richtext-intl, precompiled': kit(runtime, 'compiled'),
  ...mapValues(baselines, (baseline) => kit(baseline, 'icu')),
};

/** Each sets a library up for some messages as its docs advise, and gives its provider and its message element. */
export const CONTENDERS = {
  JSX: () => ({
    wrap: (children) => children,
    message: ({ lead }, { name, count }) => <HandWritten lead={lead} name={name} count={count} />,
  }),

  ...KITS,

  'Lingui, precompiled'(messages) {
    const i18n = setupI18n({ locale: 'en', messages: { en: keyedBy(messages, 'lingui') } });
    return {
      wrap: (children) => <I18nProvider i18n={i18n}>{children}</I18nProvider>,
      message: ({ id }, values) => <LinguiTrans id={id} values={values} components={elements} />,
    };
  },

  'react-intl': withReactIntl('icu'),
  'react-intl, precompiled': withReactIntl('formatjs'),
  'use-intl': withUseIntl(useIntl, 'icu'),
  'use-intl, precompiled': withUseIntl(precompiledUseIntl, 'minified'),

  'react-i18next'(messages) {
    const translation = {};
    for (const { id, lead } of messages) {
      translation[`${id}_one`] = `${lead}<b>{{name}}</b> added <i>{{count, number}} file</i> today.`;
      translation[`${id}_other`] = `${lead}<b>{{name}}</b> added <i>{{count, number}} files</i> today.`;
    }
    const i18n = createInstance({
      lng: 'en',
      resources: { en: { translation } },
      initAsync: false,
      interpolation: { escapeValue: false },
    });
    i18n.init().catch(console.error);
    return {
      wrap: (children) => <I18nextProvider i18n={i18n}>{children}</I18nextProvider>,
      message: ({ id }, values) => (
        <Trans i18nKey={id} count={values.count} values={values} components={elements} />
      ),
    };
  },
};

/** A page of all the messages. Every value differs from the round before. */
export function page({ wrap, message }, messages, round) {
  return wrap(
    <ul>
      {messages.map((item, index) => (
        <li key={item.id}>
          {message(item, {
            name: NAMES[(index + round) % NAMES.length],
            count: (index * 7 + round * 13) % 2500,
          })}
        </li>
      ))}
    </ul>,
  );
}
