import { FormattedMessage, IntlProvider, useIntl } from 'react-intl';
import { ReactIntlBridge } from 'richtext-intl/react-intl';

// The translations are model-written.
const messages: Record<string, Record<string, string>> = {
  en: {
    order: 'Only <b>{left, plural, one {# pot} other {# pots}}</b> left, at {price, number, ::currency/EUR}.',
    note: 'A note for {shop}',
  },
  ar: {
    order:
      'بقي <b>{left, plural, one {إبريق واحد} two {إبريقان} few {# أباريق} other {# إبريق}}</b> فقط، بسعر {price, number, ::currency/EUR}.',
    note: 'ملاحظة إلى {shop}',
  },
  fr: {
    order:
      'Plus que <b>{left, plural, one {# théière} other {# théières}}</b>, à {price, number, ::currency/EUR}.',
    note: 'Un mot pour {shop}',
  },
  hi: {
    order:
      'केवल <b>{left, plural, one {# केतली} other {# केतलियाँ}}</b> बाकी, कीमत {price, number, ::currency/EUR}।',
    note: '{shop} के लिए संदेश',
  },
  ja: {
    order: '残り<b>{left, number}個</b>、価格は{price, number, ::currency/EUR}です。',
    note: '{shop}へのメモ',
  },
  ru: {
    order:
      'Осталось всего <b>{left, plural, one {# чайник} few {# чайника} other {# чайников}}</b> по {price, number, ::currency/EUR}.',
    note: 'Записка для {shop}',
  },
};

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
