// Storybook loads this entry in Node for `addons: ['richtext-intl/storybook']`, before it bundles the panel.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** The panel imports `storybook/manager-api`, which came with this version. */
const OLDEST_VERSION = 9;

/** Stops an older Storybook with a clear message, where its bundler would fail on an import. */
export function managerEntries(entries: string[], { configDir }: { configDir: string }): string[] {
  const { version } = createRequire(resolve(configDir, 'main.js'))('storybook/package.json') as {
    version: string;
  };
  // Canary builds are numbered 0.0.0.
  const major = parseInt(version) || Infinity;
  if (major >= OLDEST_VERSION) return entries;
  throw new Error(
    `The addon richtext-intl/storybook needs Storybook ${OLDEST_VERSION} or later, and this is ${version}. Take it out of addons: only the Messages panel needs it, and withRichText and review work without.`,
  );
}
