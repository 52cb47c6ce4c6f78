import { useState } from 'react';
import { RichText, useTranslations } from 'richtext-intl';

export default function Reminder() {
  const t = useTranslations();
  const [days, setDays] = useState('3');
  const field = (
    <input
      type="number"
      aria-label={t('trip.days')}
      style={{ width: 80 }}
      value={days}
      onChange={({ target }) => setDays(target.value)}
    />
  );
  return <RichText id="trip.reminder" values={{ days: Number(days) }} tags={{ field }} />;
}
