import { renderToString } from 'react-dom/server';
import { createIntl, createIntlCache, FormattedMessage, IntlProvider, RawIntlProvider } from 'react-intl';
import { ReactIntlBridge } from 'richtext-intl/react-intl';
import { COMPILERS } from './compilers.js';
import { page } from './contenders.jsx';
import { assertSame, mapValues, race } from './measure.js';
import { keyedBy, makeMessages } from './messages.js';

const handlers = { b: (chunks) => <b>{chunks}</b>, i: (chunks) => <i>{chunks}</i> };

/** The kinds of call site: how each changes the rich message, and its values. */
const KINDS = {
  rich: { edit: (icu) => icu, valuesOf: (values) => ({ ...values, ...handlers }) },
  'plain, with values': { edit: (icu) => icu.replace(/<.*?>/g, ''), valuesOf: (values) => values },
  'plain, with none': { edit: (icu) => icu.replace(/<.*>/, 'Bo added files'), valuesOf: () => undefined },
};

const AROUND = {
  'react-intl': (children) => children,
  'under the bridge': (children) => <ReactIntlBridge>{children}</ReactIntlBridge>,
};

/** react-intl keeps its parsed messages with its `intl`, which a server makes anew for each request. */
const PROVIDERS = {
  new: (messages) => (children) => (
    <IntlProvider locale="en" messages={messages}>
      {children}
    </IntlProvider>
  ),
  kept(messages) {
    const intl = createIntl({ locale: 'en', messages }, createIntlCache());
    return (children) => <RawIntlProvider value={intl}>{children}</RawIntlProvider>;
  },
};

function raceKind({ edit, valuesOf }, compile, providerOf) {
  const messages = makeMessages(1000, 'bridge');
  const catalog = mapValues(keyedBy(messages, 'icu'), (icu) => compile(edit(icu)));
  const provide = providerOf(JSON.parse(JSON.stringify(catalog)));
  const apps = mapValues(AROUND, (around) => ({
    wrap: (children) => provide(around(children)),
    message: ({ id }, values) => <FormattedMessage id={id} values={valuesOf(values)} />,
  }));
  const html = (app, round) => renderToString(page(app, messages, round));
  assertSame(
    'HTML',
    mapValues(apps, (app) => html(app, 0)),
  );
  return race(
    mapValues(apps, (app) => (round) => () => html(app, round)),
    60,
  );
}

/** The times of each kind of `<FormattedMessage>`. `form` is `strings` or `compiled`, and `provider` is `new` or `kept`. */
export function bridged(form, provider) {
  const compile = form === 'compiled' ? COMPILERS.formatjs : String;
  return mapValues(KINDS, (kind) => raceKind(kind, compile, PROVIDERS[provider]));
}
