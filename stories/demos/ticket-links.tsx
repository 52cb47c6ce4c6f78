import type { ReactNode } from 'react';
import { RichText, type Theme } from 'richtext-intl';

// Stands in for the link of a router.
function Link({ to, children }: { to: string; children?: ReactNode }) {
  return (
    <a href={to} style={{ fontWeight: 600 }}>
      {children}
    </a>
  );
}

const links: Theme = {
  rules: [{ select: { regex: /T-\d+/ }, href: (ticket) => `/tickets/${ticket}` }],
  link: (href) => (href.startsWith('/') ? <Link to={href} /> : { props: { target: '_blank' } }),
};

export default function TicketLinks() {
  return <RichText id="trip.links" theme={links} />;
}
