import { RichText, RichTextProvider, type Theme } from 'richtext-intl/runtime';
import catalogs from '../fixtures/i18next?catalogs';

const theme: Theme = { tags: { warn: { color: 'var(--red)', fontWeight: 600 } } };

export default function FromI18next({ locale }: { locale: string }) {
  return (
    <RichTextProvider locale={locale} catalogs={catalogs} theme={theme}>
      <ul>
        <RichText as="li" id="greeting" values={{ user: { name: 'Mira' } }} />
        <RichText as="li" id="seats" values={{ count: 0 }} />
        <RichText as="li" id="seats" values={{ count: 2 }} />
        <RichText as="li" id="joined" values={{ name: 'Mira', context: 'female' }} />
        <RichText as="li" id="stop" values={{ count: 3, ordinal: true }} />
      </ul>
    </RichTextProvider>
  );
}
