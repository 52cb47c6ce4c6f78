// A shop that was written for react-intl alone. The test adds the bridge in main.jsx, and touches nothing here.
import { useEffect } from 'react';
import { FormattedDate, FormattedMessage, useIntl } from 'react-intl';

const OPENING = Date.UTC(2026, 2, 14, 23, 30);

export function App({ onLocale }) {
  const intl = useIntl();
  const title = intl.formatMessage({ id: 'title' }, { shop: 'Leaf & Co' });
  useEffect(() => {
    document.title = title;
  }, [title]);

  return (
    <main>
      <h1>{title.toUpperCase()}</h1>
      <select value={intl.locale} onChange={({ target }) => onLocale(target.value)}>
        {['en', 'de'].map((locale) => (
          <FormattedMessage key={locale} id="language" values={{ locale }}>
            {([name]) => <option value={locale}>{name}</option>}
          </FormattedMessage>
        ))}
      </select>
      <input placeholder={intl.$t({ id: 'search' }, { count: 1200 })} />
      <FormattedMessage id="cart" tagName="p" values={{ count: 2, total: 18.5, day: OPENING }} />
      <p>
        {intl.formatMessage(
          { id: 'terms' },
          { link: (chunks) => <a href="/terms">{chunks}</a>, icon: <i>§</i> },
        )}
      </p>
      <FormattedMessage id="new" defaultMessage="<b>New</b> this week" />
      <FormattedDate value={OPENING} />
    </main>
  );
}
