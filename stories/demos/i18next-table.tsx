import { RichTextProvider, type Theme } from 'richtext-intl';
import { MessageReview } from 'richtext-intl/storybook';
import catalogs from '../fixtures/i18next?catalogs';

const theme: Theme = { tags: { warn: { color: 'var(--red)', fontWeight: 600 } } };

export default function I18nextTable() {
  return (
    <RichTextProvider theme={theme}>
      <MessageReview catalogs={catalogs} />
    </RichTextProvider>
  );
}
