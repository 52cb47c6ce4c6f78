import { Link } from 'react-router';
import type { Theme } from 'richtext-intl/core';

const light = {
  // Translators write <a href="/help">, and the router takes it from there.
  link: (href) => (href.startsWith('/') ? <Link to={href} /> : { props: { rel: 'noreferrer' } }),
  tags: {
    mark: { background: '#ffe69a', color: 'inherit', borderRadius: 3 },
    warn: { color: '#b42318', fontWeight: 600 },
  },
  args: {
    // The message gives the currency, and the locale the order of the parts.
    price: { className: 'price', parts: { currency: { as: 'small' } } },
  },
} satisfies Theme;

const dark = {
  extends: 'light',
  tags: { mark: { background: '#6b5410' }, warn: { color: '#ff9c92' } },
} satisfies Theme;

export const themes = { light, dark };
