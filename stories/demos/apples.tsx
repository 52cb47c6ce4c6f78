import { useState } from 'react';
import { RichText, RichTextProvider, type Theme, useLocale, useTranslations } from 'richtext-intl';
import catalogs from '../fixtures/apples?catalogs';

const theme: Theme = { tags: { warn: { color: 'crimson' } }, args: { n: { fontWeight: 700 } } };

function Basket({ start }: { start: number }) {
  const [apples, setApples] = useState(start);
  const t = useTranslations('basket');
  const { locale, setLocale } = useLocale();
  return (
    <section lang={locale} style={{ flex: '1 1 240px', fontSize: 16 }}>
      <RichText as="h2" id="welcome" values={{ name: 'Ada' }} style={{ margin: 0, fontWeight: 400 }} />
      <RichText as="p" id="basket.count" values={{ n: apples }} />
      <button onClick={() => setApples(apples + 1)}>{t('add')}</button>{' '}
      <select aria-label="Locale" value={locale} onChange={({ target }) => setLocale(target.value)}>
        {Object.keys(catalogs).map((tag) => (
          <option key={tag}>{tag}</option>
        ))}
      </select>
    </section>
  );
}

export default function Apples() {
  return (
    <div dir="ltr" style={{ display: 'flex', flexWrap: 'wrap', gap: 24 }}>
      <RichTextProvider locale="en" catalogs={catalogs} theme={theme}>
        <Basket start={0} />
      </RichTextProvider>
      <RichTextProvider locale="fr" catalogs={catalogs} theme={theme}>
        <Basket start={2} />
      </RichTextProvider>
    </div>
  );
}
