import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { bundle, USE_INTL_WITHOUT_PARSER } from './bundle.js';

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Another build of the kit to race against, such as that of the commit before a change. */
function baselinesModule() {
  const checkout = process.env.BENCH_BASELINE;
  if (!checkout) return 'export const baselines = {};';
  const entry = JSON.stringify(resolve(checkout, 'dist/index.js'));
  return `import * as baseline from ${entry}; export const baselines = { baseline };`;
}

/** A workload's bundle. use-intl is in it twice, with its parser and without. */
export async function bundleWorkload(source, options) {
  const modules = {
    'bench:use-intl-precompiled': await bundle("export * from 'use-intl'", {
      external: ['react'],
      alias: USE_INTL_WITHOUT_PARSER,
    }),
    'bench:baselines': baselinesModule(),
  };
  return bundle(source, { ...options, modules });
}

async function scriptOf(file) {
  const source = `import * as workloads from './${file}';
    const [name, ...args] = JSON.parse(process.argv[2]);
    console.log(JSON.stringify(workloads[name](...args)));`;
  const script = join(folder, `${file}.cjs`);
  writeFileSync(
    script,
    await bundleWorkload(source, { platform: 'node', format: 'cjs', mainFields: ['module', 'main'] }),
  );
  return script;
}

const scripts = new Map();

/** Calls a file's export in a process of its own, so that it inherits no other's heap. Node's flags are passed on. */
export async function inNode(file, name, ...args) {
  if (!scripts.has(file)) scripts.set(file, await scriptOf(file));
  const command = [...process.execArgv, '--expose-gc', scripts.get(file), JSON.stringify([name, ...args])];
  const output = execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e8 });
  return JSON.parse(output.trim().split('\n').at(-1));
}
