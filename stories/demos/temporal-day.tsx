import { RichText } from 'richtext-intl';
import { Temporal } from 'temporal-polyfill';

const day = Temporal.PlainDate.from('2026-03-06');

export default function TemporalDay() {
  return <RichText id="shop.consent" values={{ name: 'Mira', day }} />;
}
