import { Suspense } from 'react';
import { lazyCatalogs, RichText, RichTextProvider, useLocale } from 'richtext-intl';

// Only so that there is time to see the switch.
const pause = () => new Promise((done) => setTimeout(done, 800));

const catalogs = lazyCatalogs({
  en: { welcome: 'Welcome back, <b>{name}</b>' },
  fr: () => pause().then(() => import('../fixtures/lazy/fr.json')),
  ja: () => pause().then(() => import('../fixtures/lazy/ja.json')),
  ar: () => pause().then(() => import('../fixtures/lazy/ar.json')),
});

function Welcome() {
  const { locale, dir, setLocale, isPending } = useLocale();
  return (
    <>
      <p style={{ display: 'flex', gap: 8 }}>
        {catalogs.locales.map((name) => (
          <button key={name} aria-pressed={name === locale} onClick={() => setLocale(name)}>
            {name}
          </button>
        ))}
      </p>
      <p lang={locale} dir={dir} aria-busy={isPending} style={{ opacity: isPending ? 0.65 : 1 }}>
        <RichText id="welcome" values={{ name: 'Mira' }} />
      </p>
    </>
  );
}

export default function LazyWelcome() {
  return (
    <Suspense>
      <RichTextProvider locale="en" catalogs={catalogs}>
        <Welcome />
      </RichTextProvider>
    </Suspense>
  );
}
