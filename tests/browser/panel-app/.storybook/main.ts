import { resolve } from 'node:path';
import { richText } from '../../../../src/vite.js';

const source = resolve('src');

export default {
  framework: '@storybook/react-vite',
  stories: ['../*.stories.jsx'],
  managerEntries: [`${source}/storybook-manager.ts`],
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) => ({
    ...config,
    plugins: [richText(), ...config.plugins],
    resolve: {
      alias: [
        { find: /^richtext-intl$/, replacement: `${source}/index.ts` },
        { find: /^richtext-intl\/([\w-]+)$/, replacement: `${source}/$1.ts` },
      ],
    },
  }),
};
