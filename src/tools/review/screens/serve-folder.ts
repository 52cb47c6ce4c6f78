import { once } from 'node:events';
import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

/** The types that a browser does not find out by itself. */
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.htm', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.mjs', 'text/javascript'],
  ['.css', 'text/css'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
]);

/** Whether a path leads to a file that lies inside the folder, whatever links it goes through. */
async function isFileIn(root: string, path: string): Promise<boolean> {
  const target = await realpath(join(root, path)).catch(() => '');
  return target.startsWith(root + sep) && (await stat(target)).isFile();
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, search } = new URL(request.url!, 'http://localhost');
  const path = decodeURIComponent(pathname);
  const index = join(path, 'index.html');
  // A single-page app has one file for all its routes. A missing script, image or HTML file is still missing.
  const isRoute = request.headers.accept?.includes('text/html') && !/\.html?$/.test(path);
  for (const file of [path, `${path}.html`, index, ...(isRoute ? ['index.html'] : [])]) {
    if (!(await isFileIn(root, file))) continue;
    // The relative addresses in a folder's index need the slash.
    if (file === index && !path.endsWith('/'))
      return void response.writeHead(301, { location: `${pathname}/${search}` }).end();
    const body = await readFile(join(root, file));
    const type = TYPES.get(extname(file)) ?? 'application/octet-stream';
    return void response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' }).end(body);
  }
  // With no body, Chromium would show an error page of its own, and give no status.
  response.writeHead(404).end('Not found');
}

/** Serves a folder's files to this machine alone. */
export async function serveFolder(folder: string): Promise<{ url: string; close: () => void }> {
  const root = await realpath(folder);
  const server = createServer((request, response) => {
    respond(root, request, response).catch(() => response.writeHead(404).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
