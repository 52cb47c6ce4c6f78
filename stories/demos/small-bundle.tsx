import { dates, RichText, RichTextProvider, selectors } from 'richtext-intl/core';
import catalogs from '../fixtures/core?catalogs';

const features = [dates, selectors];
const tags = { mark: { background: 'var(--marker)', color: 'inherit', borderRadius: 3 } };

export default function SmallBundle({ locale }: { locale: string }) {
  return (
    <RichTextProvider locale={locale} catalogs={catalogs} features={features}>
      <RichText id="departure" values={{ city: 'Oslo', day: '2026-03-14' }} highlight="oslo" tags={tags} />
    </RichTextProvider>
  );
}
