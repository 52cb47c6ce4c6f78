import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

export const readPage = (path) => readFileSync(join(ROOT, path), 'utf8');

const BLOCK =
  /(?:(?:Create|Replace|Take this) `(?<file>[^`]+)`:\n\n)?^```(?<language>\w+)\n(?<code>[^]*?)^```/gm;

/** The code blocks of a text. One that follows words such as "Create `path`:" is that whole file. */
export const blocksOf = (text) => [...text.matchAll(BLOCK)].map(({ groups }) => ({ ...groups }));

export const proseOf = (text) => text.replace(BLOCK, '');

/** What stands under a heading, up to the next one. */
export function sectionOf(text, heading) {
  const section = text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`));
  if (!section) throw new Error(`No heading "${heading}".`);
  return section;
}

const codeIn = (cell) => /^`(.*)`$/.exec(cell.trim())?.[1] ?? '';

/** The rows of a text's tables of rules, each with a message, its options, and the text or the HTML that they give. */
export function rulesOf(text) {
  const tables = text.matchAll(/^\| Rule \| Message \| Options \| (Text|HTML) \|\n.*\n((?:\|.*\n)+)/gm);
  return [...tables].flatMap(([, form, rows]) =>
    rows
      .trim()
      .split('\n')
      .map((row) => {
        const [, rule, ...cells] = row.split('|');
        const [message, options, result] = cells.map(codeIn);
        return { rule: rule.trim(), form, message, options, result };
      }),
  );
}
