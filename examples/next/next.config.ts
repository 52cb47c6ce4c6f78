import type { NextConfig } from 'next';

export default {
  // Without this, `next build --webpack` sends the kit's components to pages that only use it on the server.
  experimental: { optimizePackageImports: ['richtext-intl'] },
  // Next.js would take the checkout's lock file for a sign that the app begins up there.
  turbopack: { root: import.meta.dirname },
} satisfies NextConfig;
