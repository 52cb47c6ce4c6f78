import { FormattedMessage, IntlProvider, useIntl } from 'react-intl';
import { ReactIntlBridge } from 'richtext-intl/react-intl';
import { messages } from '../fixtures/teapot-messages.js';

const theme = {
  tags: { b: { color: 'var(--red)' } },
  args: { price: { color: 'var(--green)', fontWeight: 700, parts: { fraction: { fontSize: '0.75em' } } } },
};

/** Written for react-intl alone. */
function Offer() {
  const note = useIntl().formatMessage({ id: 'note' }, { shop: 'Leaf' });
  return (
    <p>
      <FormattedMessage id="order" values={{ left: 3, price: 24.5, b: (chunks) => <b>{chunks}</b> }} />{' '}
      <input aria-label={note} placeholder={note} />
    </p>
  );
}

export default function BesideReactIntl({ locale }: { locale: string }) {
  return (
    <IntlProvider locale={locale} messages={messages[locale] ?? messages.en}>
      <Offer />
      <ReactIntlBridge theme={theme}>
        <Offer />
      </ReactIntlBridge>
    </IntlProvider>
  );
}
