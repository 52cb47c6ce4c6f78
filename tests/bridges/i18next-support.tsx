import { createInstance } from 'i18next';
import { renderToStaticMarkup } from 'react-dom/server';
import { I18nextProvider } from 'react-i18next';
import { I18nextBridge } from 'richtext-intl/i18next';

/** A German instance with `de` as its default namespace. It falls back to English. */
export function instance(de, options = {}, ...plugins) {
  const i18n = plugins.reduce((made, plugin) => made.use(plugin), createInstance());
  void i18n.init({
    lng: 'de',
    fallbackLng: 'en',
    initAsync: false,
    initImmediate: false,
    interpolation: { escapeValue: false },
    resources: {
      de: { translation: de, shop: { title: '<strong>Laden</strong>', cart: { pay: 'Zahlen' } } },
      en: { translation: { english: 'Only <strong>here</strong>' } },
    },
    ...options,
  });
  return i18n;
}

export const processor = (name, process) => ({ type: 'postProcessor', name, process });

export const htmlUnder = (i18n, node) =>
  renderToStaticMarkup(<I18nextProvider i18n={i18n}>{node}</I18nextProvider>);

/** The HTML of a node under a bridge, and the codes of the problems that it met. */
export function bridged(i18n, node, props = {}) {
  const codes = [];
  const html = htmlUnder(
    i18n,
    <I18nextBridge onProblem={({ code }) => codes.push(code)} {...props}>
      {node}
    </I18nextBridge>,
  );
  return { html, codes };
}
