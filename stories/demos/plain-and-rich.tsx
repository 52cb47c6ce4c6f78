import { useTranslations } from 'richtext-intl';

export default function PlainAndRich({ name }: { name: string }) {
  const t = useTranslations();
  const values = { name, day: '2026-03-14' };
  return (
    <ul>
      <li>{t('shop.consent', values)}</li>
      <li>{t.rich('shop.consent', values)}</li>
    </ul>
  );
}
