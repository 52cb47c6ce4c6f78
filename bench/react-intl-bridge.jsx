import { renderToString } from 'react-dom/server';
import { createIntl, createIntlCache, FormattedMessage, RawIntlProvider } from 'react-intl';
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

function raceKind({ edit, valuesOf }, compile) {
  const messages = makeMessages(1000, 'bridge');
  const catalog = mapValues(keyedBy(messages, 'icu'), (icu) => compile(edit(icu)));
  // One `intl` for all rounds, as in a browser, so that react-intl too has seen each message before.
  const intl = createIntl({ locale: 'en', messages: JSON.parse(JSON.stringify(catalog)) }, createIntlCache());
  const apps = mapValues(AROUND, (around) => ({
    wrap: (children) => <RawIntlProvider value={intl}>{around(children)}</RawIntlProvider>,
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

/** The times of each kind of `<FormattedMessage>`, for messages that are `strings` or `compiled`. */
export const bridged = (form) =>
  mapValues(KINDS, (kind) => raceKind(kind, form === 'compiled' ? COMPILERS.formatjs : String));
