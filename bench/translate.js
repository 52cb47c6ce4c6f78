import { TYPE } from '@formatjs/icu-messageformat-parser';
import { setupI18n } from '@lingui/core';
import { baselines } from 'bench:baselines';
import * as precompiledUseIntl from 'bench:use-intl-precompiled';
import { createInstance } from 'i18next';
import { createIntl, createIntlCache } from 'react-intl';
import * as main from 'richtext-intl';
import * as runtime from 'richtext-intl/runtime';
import * as useIntl from 'use-intl';
import { loadCatalog, nest } from './catalog.js';
import { COMPILERS } from './compilers.js';
import { assertSame, mapValues, race } from './measure.js';
import { NAMES } from './messages.js';
import { countName, fitsI18next, nodesOf, toI18next } from './to-i18next.js';

const PASSES = 10;

const asLoaded = (messages) => JSON.parse(JSON.stringify(messages));
const inForm = (catalog, form) => asLoaded(mapValues(catalog, COMPILERS[form] ?? String));

/** Calls through one `t` for each prefix, as when each component asks for its own. */
function byPrefix(translatorFor) {
  const translators = new Map();
  return ({ prefix, key }, values) => {
    if (!translators.has(prefix)) translators.set(prefix, translatorFor(prefix));
    const t = translators.get(prefix);
    return () => t(key, values);
  };
}

const withKit =
  ({ createFormatter }, form) =>
  (catalog) => {
    const t = createFormatter({ locale: 'en', catalogs: { en: inForm(catalog, form) } }).translations();
    return ({ id }, values) =>
      () =>
        t(id, values);
  };

const withReactIntl = (form) => (catalog) => {
  const intl = createIntl({ locale: 'en', messages: inForm(catalog, form) }, createIntlCache());
  return ({ id }, values) =>
    () =>
      intl.formatMessage({ id }, values);
};

const withUseIntl =
  ({ createTranslator }, form) =>
  (catalog) => {
    const messages = asLoaded(nest(inForm(catalog, form)));
    return byPrefix((namespace) => createTranslator({ locale: 'en', timeZone: 'UTC', messages, namespace }));
  };

/** Each sets a library up for a catalog, and gives what turns a message and its values into one call to time. */
const TRANSLATORS = {
  'richtext-intl': withKit(main, 'icu'),
  ...mapValues(baselines, (baseline) => withKit(baseline, 'icu')),
  'richtext-intl, precompiled': withKit(runtime, 'compiled'),
  'richtext-intl, by prefix'(catalog) {
    const formatter = main.createFormatter({ locale: 'en', catalogs: { en: asLoaded(catalog) } });
    return byPrefix((prefix) => formatter.translations(prefix));
  },
  'Lingui, precompiled'(catalog) {
    const i18n = setupI18n({ locale: 'en', messages: { en: inForm(catalog, 'lingui') } });
    return ({ id }, values) =>
      () =>
        i18n._(id, values);
  },
  'react-intl': withReactIntl('icu'),
  'react-intl, precompiled': withReactIntl('formatjs'),
  'use-intl': withUseIntl(useIntl, 'icu'),
  'use-intl, precompiled': withUseIntl(precompiledUseIntl, 'minified'),
  i18next(catalog) {
    const i18n = createInstance({
      lng: 'en',
      resources: { en: { translation: asLoaded(nest(toI18next(catalog, 'en'))) } },
      initAsync: false,
      interpolation: { escapeValue: false },
    });
    i18n.init().catch(console.error);
    const t = i18n.getFixedT('en');
    return ({ id, count }, values) => {
      const options = count ? { ...values, count: values[count] } : values;
      return () => t(id, options);
    };
  },
};

function describe([id, icu]) {
  const dot = id.lastIndexOf('.');
  const names = nodesOf(icu).filter(({ type }) => type === TYPE.argument || type === TYPE.plural);
  return {
    id,
    prefix: dot < 0 ? undefined : id.slice(0, dot),
    key: id.slice(dot + 1),
    names: names.map(({ value }) => value),
    count: countName(icu),
  };
}

/** Counts stay small, where the libraries agree on a number that has no format. */
function valuesOf({ names, count }, turn) {
  if (names.length === 0) return undefined;
  return Object.fromEntries(
    names.map((name) => [name, name === count ? turn % 40 : NAMES[turn % NAMES.length]]),
  );
}

/** The peers' plain-string calls each treat a tag their own way. */
const isForAll = (icu) => fitsI18next(icu) && nodesOf(icu).every(({ type }) => type !== TYPE.tag);

export function translate() {
  const { source, origin } = loadCatalog();
  const entries = Object.entries(source).filter(([, icu]) => isForAll(icu));
  const messages = asLoaded(entries.map(describe));
  const translators = mapValues(TRANSLATORS, (setUp) => setUp(Object.fromEntries(entries)));
  const callsOf = (toCall, pass) =>
    messages.map((message, index) => toCall(message, valuesOf(message, index + pass)));

  for (let pass = 0; pass < 40; pass++) {
    assertSame(
      'Texts',
      mapValues(translators, (toCall) =>
        callsOf(toCall, pass)
          .map((call) => call())
          .join('\n'),
      ),
    );
  }
  const tasks = mapValues(translators, (toCall) => (round) => {
    const passes = Array.from({ length: PASSES }, (_, pass) => callsOf(toCall, round * PASSES + pass));
    return () => passes.map((calls) => calls.map((call) => call()));
  });
  const plain = messages.filter(({ names }) => names.length === 0).length;
  return {
    origin,
    total: Object.keys(source).length,
    used: messages.length,
    plain,
    passes: PASSES,
    times: race(tasks, 32),
  };
}
