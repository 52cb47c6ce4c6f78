// What the command decides before it needs a browser. The package tests have the rest.
import { readFileSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { printReviewFile, readBaseline } from '../../../src/tools/review/review-file';
import { serveFolder } from '../../../src/tools/review/screens/serve-folder';
import { folderOf } from '../../support/files';
import { command } from '../command';

const FIXTURE = join(import.meta.dirname, 'fixtures/review-1.json');
const STORED = readFileSync(FIXTURE, 'utf8');

const BUILT = {
  'locales/en.json': '{"save":"Save"}',
  'built/iframe.html': '',
  'built/index.json': JSON.stringify({ entries: { a: { type: 'story', id: 'shop--home' } } }),
};

test('a review of version 1 is read whole, and written as it was', async () => {
  const { messages } = JSON.parse(STORED);
  expect(printReviewFile({ findings: await readBaseline(FIXTURE), messages })).toBe(STORED);
});

test.each([
  ['', {}, 'one folder of a built app or Storybook, or one URL'],
  ['built built', {}, 'one folder of a built app or Storybook, or one URL'],
  ['src', { 'src/app.js': '' }, 'no built Storybook in src. Run "storybook build"'],
  ['built', { 'built/index.json': '<html>' }, 'Found no Storybook at built'],
  ['built', { 'built/index.json': '{"entries":{}}' }, 'has no stories'],
  ['built --stories cart', {}, `No story's id matches "cart". The ids look like shop--home.`],
  ['built --widths 375,wide', {}, '--widths takes whole numbers from 1 to 10000, not "wide"'],
  ['built --timeout 0', {}, '--timeout takes whole numbers'],
  ['built --shard 5/4', {}, '--shard takes a share such as 1/4'],
  ['built --baseline old.json', {}, 'The baseline old.json cannot be read'],
  ['built --baseline old.json', { 'old.json': '{"version":1}' }, 'old.json is no review.json'],
  [
    'built --baseline old.json',
    { 'old.json': '{"version":2,"findings":{}}' },
    'format version 2, and this release reads up to 1. Update',
  ],
  ['built', { 'review/index.html': '<h1>Mine</h1>' }, 'index.html is not from an earlier review'],
  ['built', { 'review/review.json': '{"stars":5}' }, 'review.json is not from an earlier review'],
  ['built --out notes.txt', { 'notes.txt': 'Mine' }, '--out takes a folder, and notes.txt is a file'],
  ['built --out notes.txt/review', { 'notes.txt': 'Mine' }, '--out takes a folder'],
  [
    'built',
    { 'built/index.json': '{"entries":{"a":{"type":"story","tags":["no-review"]}}}' },
    'without the tag no-review',
  ],
  ['built --pages /', {}, '--pages needs --catalogs'],
  ['built --catalogs nowhere', {}, 'There is no file or folder nowhere'],
  ['dist --catalogs locales --pages /', {}, 'There is no folder dist'],
  ['built --catalogs locales --pages /,/help --stories cart', {}, `No page's id matches "cart"`],
  ['built --catalogs locales --pages steps.mjs', {}, 'the module steps.mjs, which does not exist'],
  ['built --catalogs locales --pages /,steps.mjs', {}, '--pages takes paths or one module'],
  ['built --catalogs locales --pages a.mjs', { 'a.mjs': 'export const page = {};' }, 'a.mjs names no page'],
  [
    'built --catalogs locales --pages b.mjs',
    { 'b.mjs': 'export const pages = { home: 1 };' },
    '"home" of b.mjs is neither',
  ],
  [
    'built --catalogs locales --pages c.mjs',
    { 'c.mjs': 'throw new Error("No token")' },
    'c.mjs cannot be imported: No token',
  ],
])('review %s with %j is refused', async (line, files, message) => {
  const folder = folderOf({ ...BUILT, ...files });
  expect(await command(folder, `review ${line}`.trim())).toEqual({
    status: 2,
    output: expect.stringContaining(message),
  });
});

test('a folder is served on the loopback address as a single-page app, and nothing beside it', async () => {
  const files = ['a b.js', 'index.html', 'help.html', 'shop/index.html'].map((name) => [
    `built/${name}`,
    name,
  ]);
  const folder = folderOf({
    ...Object.fromEntries(files),
    'built.txt': 'private',
    'beside/key.txt': 'private',
  });
  symlinkSync('../built.txt', join(folder, 'built/file.txt'));
  symlinkSync('../beside', join(folder, 'built/folder'));
  symlinkSync('a b.js', join(folder, 'built/inner.js'));
  const server = await serveFolder(join(folder, 'built'));
  onTestFinished(server.close);
  const answerTo = (accept) => (path) =>
    new Promise((resolve) =>
      get(server.url, { path, headers: { accept } }, async (response) =>
        resolve(
          response.statusCode === 200
            ? (await response.toArray()).join('')
            : (response.resume().headers.location ?? response.statusCode),
        ),
      ),
    );
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const assets = [
    '/a%20b.js',
    '/inner.js',
    '/..%2Fbuilt.txt',
    '/file.txt',
    '/folder/key.txt',
    '/%',
    '/gone.js',
  ];
  expect(await Promise.all(assets.map(answerTo('*/*')))).toEqual([
    'a b.js',
    'a b.js',
    404,
    404,
    404,
    404,
    404,
  ]);
  const pages = ['/', '/help', '/shop/', '/shop?q=1', '/users/ada.king', '/gone.html'];
  expect(await Promise.all(pages.map(answerTo('text/html')))).toEqual([
    'index.html',
    'help.html',
    'shop/index.html',
    '/shop/?q=1',
    'index.html',
    404,
  ]);
});
