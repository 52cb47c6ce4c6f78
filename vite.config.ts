import { readdirSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import { defineConfig } from 'vitest/config';
import { richText } from './src/vite.js';

const source = resolve(import.meta.dirname, 'src');
const entries = readdirSync(source).filter((name) => name.endsWith('.ts'));

/** `review` injects its probe into any app, so that must be one plain script. */
const bundleProbe: Plugin = {
  name: 'bundle-probe',
  // Storybook builds with this file too.
  apply: (config) => Boolean(config.build?.lib),
  async generateBundle() {
    const entry = `${source}/tools/review/probe/probe.ts`;
    const [{ output }] = (await build({
      configFile: false,
      logLevel: 'warn',
      build: {
        lib: { entry, formats: ['iife'], name: 'probe' },
        target: 'es2022',
        minify: false,
        write: false,
      },
    })) as [Rolldown.RolldownOutput];
    this.emitFile({ type: 'asset', fileName: 'tools/review/probe.js', source: output[0].code });
  },
};

export default defineConfig({
  plugins: [bundleProbe],
  // Tests and stories import the package by its public names.
  resolve: {
    alias: [
      { find: /^richtext-intl$/, replacement: `${source}/index.ts` },
      { find: /^richtext-intl\/([\w-]+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  build: {
    lib: { entry: entries.map((name) => `${source}/${name}`), formats: ['es'] },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      // One output file a module keeps 'use client' on just the modules that have it.
      output: {
        preserveModules: true,
        preserveModulesRoot: source,
        entryFileNames: '[name].js',
      },
      optimization: { inlineConst: { mode: 'all' } },
      checks: { moduleLevelDirective: false },
    },
  },
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: {
    projects: [
      {
        extends: true,
        plugins: [richText()],
        test: {
          name: 'unit',
          include: ['tests/**/*.test.{ts,tsx}'],
          exclude: ['tests/{browser,gettext,package}/**'],
          setupFiles: ['tests/support/clean-console.ts'],
          testTimeout: 60_000,
        },
      },
      { extends: true, test: { name: 'gettext', include: ['tests/gettext/*.test.ts'], testTimeout: 60_000 } },
      ...['browser', 'package'].map((name) => ({
        test: {
          name,
          include: [`tests/${name}/*.test.ts`],
          globalSetup: name === 'package' ? ['tests/package/pack.js'] : [],
          fileParallelism: false,
          testTimeout: 300_000,
          hookTimeout: 900_000,
        },
      })),
    ],
  },
});
