import { RichText, type Rule, useRichText, useTranslations } from 'richtext-intl';

const rules: Rule[] = [
  { select: 'all', textAlign: 'center', fontSize: 16, marginBottom: 4 },
  { select: [{ tag: 'name' }, { tag: 'title' }], fontFamily: 'Source Serif, serif' },
  { select: { tag: 'name' }, fontSize: 34, fontWeight: 600, marginBottom: 0 },
  { select: { tag: 'title' }, fontSize: 20, fontStyle: 'italic', marginBottom: 22 },
  { select: { regex: /^\S+/, in: { class: 'line' } }, color: 'var(--faint)' },
  { select: { regex: /https:\S+/ }, href: (url) => url },
];

export default function ContactCard() {
  const t = useTranslations();
  const contact = useRichText({ id: 'shop.contact' });
  const card = contact.select({ tag: 'title' }).insert(t('shop.motto')).style(rules);
  return <RichText as="address" message={card} style={{ paddingBlock: 20, fontStyle: 'normal' }} />;
}
