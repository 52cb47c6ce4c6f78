import type { CSSProperties } from 'react';
import { RichText, useTranslations } from 'richtext-intl';

const box: CSSProperties = {
  padding: 10,
  border: '1px solid var(--line)',
  borderRadius: 10,
  font: 'inherit',
};
const card: CSSProperties = { ...box, display: 'grid', gap: 10, maxWidth: 320, padding: 18, fontSize: 15 };
const field: CSSProperties = { ...box, minWidth: 0, background: 'none', color: 'inherit' };
const button: CSSProperties = {
  ...field,
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
};
const primary: CSSProperties = { ...button, background: 'var(--accent)', color: 'var(--card)' };

export default function Ticket() {
  const t = useTranslations();
  return (
    <article style={card}>
      <RichText as="h2" id="ticket.title" values={{ city: 'Oslo' }} style={{ margin: 0, fontSize: 20 }} />
      <RichText as="div" id="ticket.departs" values={{ day: '2026-03-14T21:40' }} />
      <RichText as="div" id="ticket.berths" values={{ count: 3, price: 89.5 }} />
      <input aria-label={t('ticket.voucher')} placeholder={t('ticket.voucher')} style={field} />
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 10 }}>
        <RichText as="button" id="ticket.save" style={button} />
        <RichText as="button" id="ticket.book" style={primary} />
      </div>
    </article>
  );
}
