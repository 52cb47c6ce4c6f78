import { resolve } from 'node:path';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig, type UserConfig } from 'vite';
import { richText } from '../src/vite.js';

const build: UserConfig['build'] = {
  // The stories print the names of components.
  minify: false,
  // Storybook's own runtime is one large chunk.
  chunkSizeWarningLimit: Infinity,
  // 'use client' is for server components, of which a Storybook has none.
  rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
};

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx'],
  staticDirs: ['../stories/public'],
  addons: ['@storybook/addon-docs'],
  // An app names 'richtext-intl/storybook' among its addons. This Storybook runs the package from source.
  managerEntries: (entries: string[] = []) => [...entries, resolve('src/storybook-manager.ts')],
  features: {
    // The stories show the long texts of problems, which production builds drop.
    developmentModeForBuild: true,
    sidebarOnboardingChecklist: false,
  },
  // No story has a table of props, and reading them takes half of the build's time.
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) => mergeConfig({ plugins: [richText()] }, mergeConfig(config, { build })),
} satisfies StorybookConfig & { managerEntries: (entries?: string[]) => string[] };
