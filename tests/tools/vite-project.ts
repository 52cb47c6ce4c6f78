import { join } from 'node:path';
import richText from 'richtext-intl/vite';
import { build, createLogger, createServer, mergeConfig } from 'vite';
import { onTestFinished } from 'vitest';
import { folderOf } from '../support/files';

/** `project` is a folder, or the files for one. */
function setUp(project, options) {
  const root = typeof project === 'string' ? project : folderOf(project);
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  const usual = { root, configFile: false, logLevel: 'warn', customLogger, plugins: [richText(options)] };
  return { root, warnings, usual };
}

/** Builds a project's main.js, and runs it. */
export async function bundle(project, options, config = {}) {
  const { root, warnings, usual } = setUp(project, options);
  const lib = { entry: join(root, 'main.js'), formats: ['es'] };
  const rolldownOptions = { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' } };
  const [{ output }] = [
    await build(mergeConfig({ ...usual, build: { lib, rolldownOptions } }, config)),
  ].flat();
  return { warnings, output, exports: await import(join(root, 'dist/main.mjs')) };
}

/** A dev server on the loopback address, for as long as the test lasts. */
export async function devServer(project, options, config = {}) {
  const { warnings, usual } = setUp(project, options);
  const server = await createServer(
    mergeConfig({ ...usual, server: { host: '127.0.0.1', port: 0 } }, config),
  );
  onTestFinished(() => server.close());
  await server.listen();
  return Object.assign(server, { warnings, url: `http://127.0.0.1:${server.httpServer.address().port}` });
}
