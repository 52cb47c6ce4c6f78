import { FormattedMessage, IntlProvider } from 'react-intl';
import { ReactIntlBridge } from 'richtext-intl/react-intl';

const messages = { stock: 'Only <warn>{left, number}</warn> left.' };
const theme = { tags: { warn: { color: 'crimson' } } };

export default function Stock() {
  return (
    <IntlProvider locale="en" messages={messages}>
      <ReactIntlBridge theme={theme}>
        <p lang="en" dir="ltr">
          <FormattedMessage id="stock" values={{ left: 3 }} />
        </p>
      </ReactIntlBridge>
    </IntlProvider>
  );
}
