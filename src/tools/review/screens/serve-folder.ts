import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve, sep } from 'node:path';

/** The types that a browser does not find out by itself. */
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.mjs', 'text/javascript'],
  ['.css', 'text/css'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
]);

async function fileAt(root: string, url: string): Promise<{ body: Buffer; type: string }> {
  const path = join(root, decodeURIComponent(new URL(url, 'http://localhost').pathname));
  if (!path.startsWith(root + sep)) throw new Error('Outside the folder.');
  return { body: await readFile(path), type: TYPES.get(extname(path)) ?? 'application/octet-stream' };
}

/** Serves a folder's files to this machine alone. */
export async function serveFolder(folder: string): Promise<{ url: string; close: () => void }> {
  const root = resolve(folder);
  const server = createServer((request, response) => {
    fileAt(root, request.url!).then(
      ({ body, type }) =>
        response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
