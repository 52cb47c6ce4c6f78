import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = import.meta.dirname;

/** The kit comes from `dist`, by its own names. */
export const KIT_ALIASES = {
  ...Object.fromEntries(
    ['core', 'runtime', 'catalogs', 'react-intl'].map((name) => [
      `richtext-intl/${name}`,
      resolve(here, `../dist/${name}.js`),
    ]),
  ),
  'richtext-intl': resolve(here, '../dist/index.js'),
};

/** How next-intl's `precompile` option takes the parser out of use-intl. */
export const USE_INTL_WITHOUT_PARSER = { 'use-intl/format-message': 'use-intl/format-message/format-only' };

/** A production bundle of some source. `modules` holds the source of each `bench:` module, by name. */
export async function bundle(contents, { modules = {}, ...options }) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfigRaw: {},
    absWorkingDir: here,
    logLevel: 'error',
    alias: KIT_ALIASES,
    ...options,
    plugins: options.external ? [] : [oneCopy, givenModules(modules)],
  });
  return outputFiles[0].text;
}

/** The kit would find the checkout's copy of these, and the peers this folder's. */
const oneCopy = {
  name: 'one-copy',
  setup(plugin) {
    plugin.onResolve(
      { filter: /^(react|react-intl|intl-messageformat)($|\/)/ },
      ({ path, kind, resolveDir }) =>
        resolveDir === here ? undefined : plugin.resolve(path, { kind, resolveDir: here }),
    );
  },
};

const givenModules = (modules) => ({
  name: 'given-modules',
  setup(plugin) {
    plugin.onResolve({ filter: /^bench:/ }, ({ path }) => ({ path, namespace: 'given' }));
    plugin.onLoad({ filter: /./, namespace: 'given' }, ({ path }) => ({
      contents: modules[path],
      resolveDir: here,
    }));
  },
});

/** Minified and gzipped bytes, with React left out. */
export async function sizeOf(contents) {
  return gzipSync(await bundle(contents, { minify: true, external: ['react', 'react-dom'] }), { level: 9 })
    .length;
}
