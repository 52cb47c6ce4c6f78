import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '../../..');
const installed = (name) => join(root, 'node_modules', name);

// To try other releases: TSC names a compiler's script, and REACT_TYPES a copy of @types/react.
const { TSC = installed('typescript/bin/tsc'), REACT_TYPES = installed('@types/react') } = process.env;

function run(script, ...args) {
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return stdout + stderr;
}

/** Installs the kit's declarations, as they are published, for the apps below `folder`. */
export function installDeclarations(folder) {
  const kit = join(folder, 'node_modules/richtext-intl');
  mkdirSync(join(folder, 'node_modules/@types'), { recursive: true });
  symlinkSync(REACT_TYPES, join(folder, 'node_modules/@types/react'), 'junction');
  for (const name of ['decimal.js', 'temporal-polyfill'])
    symlinkSync(installed(name), join(folder, 'node_modules', name), 'junction');
  const errors = run(
    installed('typescript/bin/tsc'),
    '-p',
    join(root, 'tsconfig.build.json'),
    '--outDir',
    join(kit, 'dist'),
  );
  if (errors) throw new Error(errors);
  copyFileSync(join(root, 'package.json'), join(kit, 'package.json'));
}

/** What the compiler says of an app, under the strictest settings. */
export function compileApp(folder, options = {}) {
  const compilerOptions = {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return run(TSC, '-p', folder, '--pretty', 'false');
}
