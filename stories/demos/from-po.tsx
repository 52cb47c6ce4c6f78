import { RichText, RichTextProvider } from 'richtext-intl/runtime';
import catalogs from '../fixtures/po?catalogs';

export default function FromPo({ locale }: { locale: string }) {
  return (
    <RichTextProvider locale={locale} catalogs={catalogs}>
      <ul>
        <RichText as="li" id="Leaving <b>%(city)s</b>" values={{ city: 'Oslo' }} />
        <RichText as="li" id="%d night" count={1} />
        <RichText as="li" id="%d night" count={3} />
        <RichText as="li" id="Book" />
        <RichText as="li" id="Book" values={{ context: 'verb' }} />
      </ul>
    </RichTextProvider>
  );
}
