import { useFormatter, useTranslations } from 'richtext-intl';

export default function Stats() {
  const t = useTranslations();
  const { number, date, list, relative } = useFormatter();
  return (
    <dl>
      <dt>{t('stats.visitors')}</dt>
      <dd>{number(1234567)}</dd>
      <dt>{t('stats.growth')}</dt>
      <dd>{number(0.18, 'percent')}</dd>
      <dt>{t('stats.fare')}</dt>
      <dd>{number(42.5, { style: 'currency', currency: 'EUR' })}</dd>
      <dt>{t('stats.opened')}</dt>
      <dd>{date('2020-03-14', 'long')}</dd>
      <dt>{t('stats.stops')}</dt>
      <dd>{list(['Oslo', 'Rome', 'Porto'])}</dd>
      <dt>{t('stats.updated')}</dt>
      <dd>{relative('2020-03-14')}</dd>
    </dl>
  );
}
