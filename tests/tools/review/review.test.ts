// What the command decides before it needs a browser. The package tests have the rest.
import { readFileSync } from 'node:fs';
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
  'built/iframe.html': '',
  'built/index.json': JSON.stringify({ entries: { a: { type: 'story', id: 'shop--home' } } }),
};

test('a review of version 1 is read whole, and written as it was', async () => {
  const { messages } = JSON.parse(STORED);
  expect(printReviewFile({ findings: await readBaseline(FIXTURE), messages })).toBe(STORED);
});

test.each([
  ['', {}, "one built Storybook's folder, or one URL"],
  ['built built', {}, "one built Storybook's folder, or one URL"],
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
])('review %s with %j is refused', async (line, files, message) => {
  const folder = folderOf({ ...BUILT, ...files });
  expect(await command(folder, `review ${line}`.trim())).toEqual({
    status: 2,
    output: expect.stringContaining(message),
  });
});

test('a folder is served on the loopback address, and nothing beside it', async () => {
  const server = await serveFolder(join(folderOf({ 'built/a b.js': '', 'built.txt': '' }), 'built'));
  onTestFinished(server.close);
  const statusOf = (path) =>
    new Promise((resolve) => get(server.url, { path }, (response) => resolve(response.resume().statusCode)));
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await Promise.all(['/a%20b.js', '/..%2Fbuilt.txt', '/%', '/'].map(statusOf))).toEqual([
    200, 404, 404, 404,
  ]);
});
