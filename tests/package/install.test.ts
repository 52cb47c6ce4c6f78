import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { folderOf, writeFiles } from '../support/files';
import { ROOT, run } from '../support/run.js';
import { install, locked } from './install.js';

const SMOKE = `
for (const entry of ['/runtime', '/markdown', '/catalogs', '/vite', '/storybook']) await import('richtext-intl' + entry);
const { createFormatter } = await import('richtext-intl');
console.log(createFormatter().toText({ message: 'Hi <b>%@</b>', values: ['Bo'] }));`;

/** A git repository of the files as they are now, committed or not. */
function repository() {
  const folder = folderOf({});
  for (const file of run('git', ['ls-files', '--cached', '--others', '--exclude-standard'])
    .trim()
    .split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  run('git', ['init', '--quiet'], folder);
  run('git', ['add', '.'], folder);
  run(
    'git',
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '-m', 'test'],
    folder,
  );
  return `git+file://${folder}`;
}

test.each([
  ['a tarball', () => inject('tarball')],
  ['a git URL', repository],
])('from %s, every entry imports and the command runs', (_, source) => {
  const folder = folderOf({ 'smoke.js': SMOKE, 'locales/en.json': '{"a":"A"}' });
  install(folder, { from: source() });
  expect(run('node', ['smoke.js'], folder)).toBe('Hi Bo\n');
  expect(run('npx', ['richtext-intl', 'check', 'locales'], folder)).toContain('0 errors');
});

test('publint and Are the Types Wrong are clean', () => {
  expect(run('npx', ['publint', 'run', inject('tarball'), '--strict'])).toContain('All good');
  const options = ['--profile', 'esm-only', '--format', 'ascii'];
  expect(run('npx', ['attw', inject('tarball'), ...options])).not.toMatch(/Resolution failed|No types/);
});

test('the package holds only what users need', () => {
  const files = run('tar', ['-tzf', inject('tarball')])
    .trim()
    .split('\n');
  expect(files.filter((file) => !/^package\/dist\/.*\.(js|d\.ts)$/.test(file)).toSorted()).toEqual(
    ['LICENSE', 'README.md', 'package.json', 'src/tools/vite/imports.d.ts'].map((file) => `package/${file}`),
  );
});

test('on React 18, the component tests pass and the types hold', () => {
  const folder = folderOf({});
  const tools = [
    'vitest',
    'vite',
    'jsdom',
    'fast-check',
    'temporal-polyfill',
    'decimal.js',
    '@radix-ui/react-slot',
    'typescript',
    ...['react', 'dom', 'user-event'].map((name) => `@testing-library/${name}`),
  ];
  install(folder, { beside: ['react@18', 'react-dom@18', '@types/react@18', ...tools.map(locked)] });
  for (const name of [
    'react',
    'core/theme',
    'core/lazy',
    'core/resolve',
    'features/selectors',
    'features/rich-string',
    'support',
  ])
    cpSync(join(ROOT, 'tests', name), join(folder, name), { recursive: true });
  // That one is about the Vite plugin, not about React.
  rmSync(join(folder, 'core/lazy/chunks.test.tsx'));
  writeFiles(folder, {
    // The tests of failed loads build the object of a `?lazy` import by hand, from the modules that the plugin uses.
    'vitest.config.js': `export default {
      resolve: { alias: { '../../../src': import.meta.dirname + '/node_modules/richtext-intl/dist' } },
      test: { setupFiles: ['support/clean-console.ts'], testTimeout: 60_000 },
    }`,
    'types.tsx': readFileSync(join(ROOT, 'tests/core/infer/literals.test-d.tsx')),
  });
  expect(run('npx', ['vitest', 'run'], folder)).toMatch(/Tests +\d+ passed/);
  expect(
    run(
      'npx',
      ['tsc', '--noEmit', '--strict', '--jsx', 'react-jsx', '--module', 'nodenext', 'types.tsx'],
      folder,
    ),
  ).toBe('');
});
