import { RichText } from 'richtext-intl';

export default function Consent({ name }: { name: string }) {
  return <RichText id="shop.consent" values={{ name, day: '2026-03-14' }} />;
}
