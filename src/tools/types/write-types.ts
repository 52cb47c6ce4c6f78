import { readFile } from 'node:fs/promises';
import type { Assembled } from '../../catalogs/load/assemble.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import { loadEntries } from '../../catalogs/load/load-catalogs.js';
import type { CatalogProblem, LoadOptions } from '../../catalogs/types.js';
import { replaceFiles } from '../replace-files.js';
import { isDeclarations } from './is-declarations.js';
import { HEADER, printDeclarations } from './print-declarations.js';
import { sourceMessages } from './source-messages.js';

/** Where the catalogs are, how to read them, and where their types go. */
export interface TypesOptions extends LoadOptions {
  /** A catalog file, or a folder of them. */
  from: string;
  /** The declaration file to write, such as `src/messages.d.ts`. */
  out: string;
}

export interface TypesResult {
  /** How many ids the file declares. */
  readonly count: number;
  /** `false` when the file was up to date, and so was left alone. */
  readonly changed: boolean;
  /** The problems that may concern the source locale. A problem in a translation changes no type. */
  readonly problems: CatalogProblem[];
}

/** Writes the declaration file that types the source locale's ids and values. Rejects with a message fit to print. */
export async function writeTypes({ from, out, ...options }: TypesOptions): Promise<TypesResult> {
  if (!/\.[cm]?ts$/.test(out)) {
    throw new Error(`Cannot write types to ${out}. Name a TypeScript file, such as src/messages.d.ts.`);
  }
  const loaded = await loadEntries(from, options);
  const locale = sourceAmong([...loaded.entries.keys()], options.sourceLocale);
  const problems = sourceProblems(loaded, locale);
  const messages = sourceMessages(loaded, locale);
  if (!messages.length) throw new Error(explainNoMessages(from, options, problems));
  const changed = await updateFile(out, printDeclarations(messages));
  return { count: messages.length, changed, problems };
}

function sourceProblems({ problems, entries }: Assembled, source: string): CatalogProblem[] {
  const filesOf = (locale: string): string[] =>
    [...(entries.get(locale)?.values() ?? [])].map(({ file }) => file);
  const translations = new Set([...entries.keys()].flatMap(filesOf));
  for (const file of filesOf(source)) translations.delete(file);
  return problems.filter(({ locale, file = '' }) => (locale ? locale === source : !translations.has(file)));
}

function explainNoMessages(from: string, options: LoadOptions, problems: CatalogProblem[]): string {
  const error = problems.find(({ severity }) => severity === 'error');
  const cause = error
    ? `${error.file}:${error.line}: ${error.message}`
    : 'Check the path and the source locale.';
  return `${from} holds no messages in the source locale "${options.sourceLocale ?? 'en'}". ${cause}`;
}

/** Replaces the declarations in a file, and keeps the comments above them. Returns whether the file changed. */
async function updateFile(path: string, declarations: string): Promise<boolean> {
  const existing = await readFile(path).catch(() => Buffer.alloc(0));
  const content = existing.includes(HEADER)
    ? belowComments(existing, declarations)
    : Buffer.from(declarations);
  if (content.equals(existing)) return false;
  await replaceFiles(new Map([[path, content]]), {
    isOwn: (bytes) => isDeclarations(bytes.toString()),
    refusal:
      'holds code that would be lost, or a comment below its header. Move that to another file, or name a file for the types alone, such as src/messages.d.ts.',
  });
  return true;
}

/** The existing file's text above its header, such as a licence, followed by the new declarations. */
function belowComments(existing: Buffer, declarations: string): Buffer {
  const text = declarations.slice(declarations.indexOf(HEADER));
  // Git may have checked the file out with other line ends.
  const newline = existing.includes(`${HEADER}\r\n`) ? '\r\n' : '\n';
  return Buffer.concat([
    existing.subarray(0, existing.indexOf(HEADER)),
    Buffer.from(text.replaceAll('\n', newline)),
  ]);
}
