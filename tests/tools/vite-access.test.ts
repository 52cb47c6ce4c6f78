import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { devServer } from './vite-project';

/** An app whose neighbour holds catalogs that a browser must not get. */
async function serveApp({ main = '', fs = {} } = {}) {
  const folder = folderOf({
    'app/main.js': main,
    'app/texts/en.json': '{"k":"PUBLIC"}',
    'app/texts/de.secret.json': '{"k":"SECRET"}',
    'app/texts/private/it.json': '{"k":"SECRET"}',
    'app/.env.json': '{"k":"SECRET"}',
    'app-next-door/fr.json': '{"k":"SECRET"}',
    'app-next-door/fr.arb': '{"k":"SECRET"}',
    'shared/fr.json': '{"k":"SHARED"}',
    'shared/de.secret.json': '{"k":"SECRET"}',
  });
  const root = join(folder, 'app');
  const outside = join(folder, 'app-next-door');
  symlinkSync(join(outside, 'fr.json'), join(root, 'texts/fr.json'));
  symlinkSync(outside, join(root, 'texts/es'));
  symlinkSync(join(root, '.env.json'), join(root, 'texts/nl.json'));
  symlinkSync(outside, join(root, 'link'));
  const deny = ['.env.*', '*.secret.json', '**/texts/private/**'];
  const server = await devServer(root, {}, { server: { fs: { allow: [root], deny, ...fs } } });
  const get = async (path) =>
    (await fetch(server.url + path, { headers: { 'sec-fetch-dest': 'script' } })).text();
  return { server, root, outside, get };
}

const byQuery = (path) =>
  ['catalog', 'catalogs', 'lazy', 'import&catalog'].map((query) => `${path}?${query}`);

const byId = (path) =>
  ['.catalog.js', '.lazy.js', '/fr.messages.js', '/en.messages.js'].map(
    (suffix) => `/@id/__x00__richtext-intl:${path}${suffix}`,
  );

test('no request gives a file from outside server.fs.allow, or one in server.fs.deny', async () => {
  const { root, outside, get } = await serveApp();
  const paths = [
    outside,
    `${outside}/fr.json`,
    `${root}/link`,
    `${root}/link/fr.json`,
    `${root}/texts/fr.json`,
    `${root}/texts/nl.json`,
    `${root}/texts/de.secret.json`,
    `${root}/.env.json`,
  ];
  for (const url of paths.flatMap((path) => [...byQuery(path), ...byId(path)]))
    expect([url, await get(url)]).toEqual([url, expect.stringContaining('server.fs.deny keeps')]);

  const others = [
    ...paths.flatMap((path) => [...byQuery(`/@fs${path}`), ...byQuery(path.replace(`${root}/`, '/'))]),
    ...byId(`${root}/..%2Fapp-next-door`),
    ...byId('./~2e./app-next-door'),
    ...byQuery('/@id/..%2Fapp-next-door'),
    ...byQuery('/texts/private'),
    `${outside}/fr.arb?import`,
  ];
  for (const url of others) expect(`${url} ${await get(url)}`).not.toContain('SECRET');
});

test('an allowed folder is served without the files in it that are not, and says so', async () => {
  const { server, root, get } = await serveApp();
  // The server's own code may read everything, and that must not reach the browser.
  expect(JSON.stringify((await server.ssrLoadModule('/texts?catalogs')).default)).toContain('SECRET');
  for (const url of ['/texts?catalogs', `/@id/__x00__richtext-intl:${root}/texts/en.messages.js`]) {
    const body = await get(url);
    expect([body.includes('PUBLIC'), body.includes('SECRET')]).toEqual([true, false]);
  }
  expect(server.warnings.join()).toContain(`${root}/texts/fr.json was left out`);
});

test('what the app imports may lie outside, as in Vite, but what is denied stays denied', async () => {
  const { get } = await serveApp({ main: "import '../shared?catalogs';" });
  const [id] = byId('./~2e./shared');
  expect(await get(id)).not.toContain('SHARED');
  expect(await get('/main.js')).toContain(id);
  const body = await get(id);
  expect([body.includes('SHARED'), body.includes('SECRET')]).toEqual([true, false]);
});

test('server.fs.strict: false lifts the guard', async () => {
  const { outside, get } = await serveApp({ fs: { strict: false } });
  expect(await get(`${outside}/fr.json?catalog`)).toContain('SECRET');
});
