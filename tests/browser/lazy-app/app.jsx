import { Suspense, useState } from 'react';
import { lazyCatalogs, RichText, RichTextProvider, useLocale } from 'richtext-intl';
import chunked from './locales?lazy';

const byHand = lazyCatalogs({
  en: () => import('./locales/en.json'),
  fr: () => import('./locales/fr.json'),
});

export function Page() {
  const { locale, dir, locales, setLocale, isPending } = useLocale();
  const [n, setN] = useState(0);
  return (
    <main lang={locale} dir={dir} aria-busy={isPending}>
      <p>
        <RichText id="hello" />, <RichText id="items" values={{ n }} />
      </p>
      <button onClick={() => setN(n + 1)}>add</button>
      {locales.map((tag) => (
        <button key={tag} onClick={() => setLocale(tag)}>
          {tag}
        </button>
      ))}
    </main>
  );
}

export function App({ locale, isByHand }) {
  return (
    <Suspense fallback={<p>Loading</p>}>
      <RichTextProvider
        locale={locale}
        catalogs={isByHand ? byHand : chunked}
        onProblem={({ code }) => console.warn(code)}
      >
        <Page />
      </RichTextProvider>
    </Suspense>
  );
}
