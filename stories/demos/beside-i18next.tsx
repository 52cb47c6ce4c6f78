import { createInstance } from 'i18next';
import { useMemo } from 'react';
import { I18nextProvider } from 'react-i18next';
import type { Theme } from 'richtext-intl';
import { I18nextBridge, Trans } from 'richtext-intl/i18next';
import { resources } from '../fixtures/sleeper-resources.js';

const theme = {
  tags: { book: { fontWeight: 600, textDecoration: 'none', borderBottom: '2px solid' } },
  args: {
    name: { fontStyle: 'italic' },
    fare: { background: '#22c55e33', borderRadius: 8, padding: '2px 9px', fontWeight: 700 },
  },
  rules: [{ select: { tag: 'strong' }, color: '#e0524d' }],
} satisfies Theme;

/** These call sites were written for react-i18next. Only the import of `Trans` has changed. */
function Offer() {
  return (
    <p>
      <Trans i18nKey="greeting" values={{ name: 'Mira' }}>
        Good evening, <bdi>{'{{name}}'}</bdi>.
      </Trans>{' '}
      <Trans i18nKey="berths" count={3} values={{ fare: 59 }} components={{ book: <a href="#book" /> }} />
    </p>
  );
}

export default function BesideI18next({ locale }: { locale: string }) {
  const i18n = useMemo(() => {
    const instance = createInstance();
    void instance.init({ lng: locale, fallbackLng: 'en', resources });
    return instance;
  }, [locale]);
  return (
    <I18nextProvider i18n={i18n}>
      <Offer />
      <I18nextBridge theme={theme}>
        <Offer />
      </I18nextBridge>
    </I18nextProvider>
  );
}
