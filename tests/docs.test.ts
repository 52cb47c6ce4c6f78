import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from './support/files';
import { blocksOf, proseOf, readPage, rulesOf } from './support/manual';
import { ROOT } from './support/run.js';
import { typeErrorsIn } from './support/typescript';

const manual = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const pages = ['README.md', 'CONTRIBUTING.md', ...manual].map((path) => ({ path, text: readPage(path) }));

// The files that the pages name make one app, so they can import each other.
const examples = pages.flatMap(({ path, text }) =>
  blocksOf(text)
    .filter(({ language }) => /^tsx?$/.test(language))
    .map(({ file, code }, index) => [file ?? `${path.replace(/\W/g, '-')}-${index}.tsx`, code]),
);

// The package tests install these, and run the same files with them.
const NOT_INSTALLED = ['@jest/globals', '@vitejs/plugin-react', 'react-router'];

test('every example compiles', () => {
  expect(examples.length).toBeGreaterThan(15);
  const folder = folderOf({
    // A reference to the plugin's types needs the package to be installed. `typeErrorsIn` brings in the same types.
    ...Object.fromEntries(
      examples.map(([name, code]) => [name, code.replace(/^\/\/\/ <reference types.*/, '')]),
    ),
    'src/env.d.ts': NOT_INSTALLED.map((name) => `declare module '${name}';`).join('\n'),
    'all.tsx': examples.map(([name]) => `/// <reference path="${name}" />`).join('\n'),
  });
  expect(typeErrorsIn(folder)).toBe('');
});

test.each(examples.filter(([, code]) => code.includes('// →')))(
  '%s gives what it says',
  async (name, code) => {
    const recording = code.replace(/^(\S.*); \/\/ → (.*)$/gm, 'claims.push([$1, $2]);');
    const { claims } = await import(
      join(folderOf({ [name]: `export const claims = [];\n${recording}` }), name)
    );
    expect(claims).toHaveLength(code.split('// →').length - 1);
    expect(claims.map(([actual]) => actual)).toEqual(claims.map(([, stated]) => stated));
  },
);

/** A cell of a table as a string in code. Its backslashes are escapes. */
const literal = (cell) => `"${cell.replaceAll('"', '\\"')}"`;

test.each(pages.filter(({ text }) => rulesOf(text).length))('the rules of $path hold', async ({ text }) => {
  const rules = rulesOf(text);
  const rows = rules.map(
    ({ form, message, options, result }) =>
      `[to${form}({ message: ${literal(message)}, ${options} }), ${literal(result)}]`,
  );
  const code = `import { renderToStaticMarkup } from 'react-dom/server';
    import { createFormatter } from 'richtext-intl';
    const { toText, toReact } = createFormatter({ timeZone: 'UTC', onProblem() {} });
    const toHTML = (options) => renderToStaticMarkup(toReact(options));
    export default [${rows.join()}];`;
  const { default: results } = await import(join(folderOf({ 'rules.jsx': code }), 'rules.jsx'));
  const column = (index) => rules.map(({ rule }, row) => [rule, results[row][index]]);
  expect(column(0)).toEqual(column(1));
});

test('the guide can be read in one sitting', () => {
  const guide = pages.filter(({ path }) => path === 'README.md' || dirname(path) === 'docs');
  expect(guide.flatMap(({ text }) => text.split(/\s+/)).length).toBeLessThanOrEqual(8000);
});

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (text) =>
  [...proseOf(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf(text) {
  const withoutCode = proseOf(text).replace(/(`+).*?\1/g, '');
  return [...withoutCode.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, target]) => target);
}

function leadsSomewhere(link, from) {
  const [file, anchor] = link.split('#');
  const path = file ? join(dirname(from), file) : from;
  if (!existsSync(join(ROOT, path))) return false;
  return anchor === undefined || anchorsOf(readPage(path)).includes(anchor);
}

test.each(pages)('the links of $path lead to a file and a heading', ({ path, text }) => {
  expect(linksOf(text).filter((link) => !leadsSomewhere(link, path))).toEqual([]);
});

test('the README lists every page', () => {
  expect(linksOf(readPage('README.md'))).toEqual(expect.arrayContaining(manual));
});
