import { RichText, RichTextProvider, useTranslations } from 'richtext-intl/core';
import catalogs from './locales?lazy';
import { ids, locale, show } from './page.js';

function Texts() {
  const t = useTranslations();
  return (
    <>
      {t(ids.translated)}
      <RichText id={ids.untranslated} />
    </>
  );
}

show(
  <RichTextProvider locale={locale} catalogs={catalogs}>
    <Texts />
  </RichTextProvider>,
);
