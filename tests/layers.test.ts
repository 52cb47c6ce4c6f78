import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { expect, test } from 'vitest';

/** Each imports only from itself and from those before it. So the core imports no feature. */
const ORDER = [
  ...'support problems model locale seams resolve theme render look-up lazy infer formatter'
    .split(' ')
    .map((name) => `core/${name}`),
  ...'parser markdown dates printf selectors/select selectors/edit selectors/rules selectors/cascade selectors/nest selectors/selectors rich-string'
    .split(' ')
    .map((name) => `features/${name}`),
  ...'react entries catalogs bridges tools'.split(' '),
];
const source = resolve(import.meta.dirname, '../src');
const nameOf = (path) => `${stemOf(relative(source, path)).replaceAll(sep, '/')}/`;
const placeOf = (path) => ORDER.findIndex((folder) => nameOf(path).startsWith(`${folder}/`));

const stemOf = (path) => path.replace(/\.[jt]sx?$/, '');

const modules = readdirSync(source, { recursive: true })
  .filter((name) => name.includes(sep) && /\.tsx?$/.test(name))
  .map((name) => ({ name, path: join(source, name), code: readFileSync(join(source, name), 'utf8') }));

test('each folder imports only from earlier ones, and the core imports no feature', () => {
  const wrongWay = modules.flatMap(({ name, path, code }) =>
    [...code.matchAll(/from '(\.[^']+)'/g)]
      .map(([, target]) => ({ target, place: placeOf(resolve(dirname(path), target)) }))
      .filter(({ place }) => place < 0 || place > placeOf(path))
      .map(({ target }) => `${name} → ${target}`),
  );
  expect(wrongWay).toEqual([]);
});

test('no module imports itself by any path, for its types or its code', () => {
  const importsOf = new Map(
    modules.map(({ path, code }) => [
      stemOf(path),
      [...code.matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, target]) =>
        stemOf(resolve(dirname(path), target)),
      ),
    ]),
  );
  const done = new Set();
  const cycles = [];
  function visit(module, path) {
    if (path.includes(module))
      cycles.push(
        [...path.slice(path.indexOf(module)), module].map((step) => relative(source, step)).join(' → '),
      );
    else if (!done.has(module)) {
      for (const target of importsOf.get(module) ?? []) visit(target, [...path, module]);
      done.add(module);
    }
  }
  for (const module of importsOf.keys()) visit(module, []);
  expect(done.size).toBeGreaterThanOrEqual(modules.length);
  expect(cycles).toEqual([]);
});

test('what parses, resolves and selects does not load React', () => {
  const early = modules.filter(
    ({ path }) => placeOf(path) < ORDER.indexOf('core/render') || nameOf(path).startsWith('features/'),
  );
  expect(
    early.filter(({ code }) => /^import (?!type)[^;]*'react/m.test(code)).map(({ name }) => name),
  ).toEqual([]);
});
