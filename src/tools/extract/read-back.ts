import { getHeapStatistics } from 'node:v8';
import { visit } from 'jsonc-parser';
import { outlineOf } from '../../catalogs/check/outline.js';
import { compileMessage, parseAlone, refusalToProblem } from '../../catalogs/compile/compile-message.js';
import { i18nextSyntax } from '../../catalogs/formats/i18next/i18next-syntax.js';
import { icu, syntaxUnder, TYPED_ICU_ARGUMENT } from '../../catalogs/formats/syntaxes.js';
import { namedFile } from '../../catalogs/load/read-catalog.js';
import { readFiles } from '../../catalogs/load/read-files.js';
import type { RawText } from '../../catalogs/model/raw-message.js';
import { sourceTextOf } from '../../catalogs/model/source-text.js';
import type { CatalogProblem, LoadOptions } from '../../catalogs/types.js';
import type { TemplateNode } from '../../core/model/template.js';
import { RichTextError } from '../../core/problems/problem.js';
import type { SourceProblem } from '../source/problem.js';
import type { FoundMessages } from './collect-messages.js';

/** A catalog file as the loader reads it. The texts are not compiled, since that would take most of the heap. */
export interface ReadBack {
  readonly texts: ReadonlyMap<string, RawText>;
  readonly isCompiled: boolean;
  readonly problems: readonly CatalogProblem[];
}

/** How many texts fit in each megabyte of Node's heap. Grouping i18next's keys into plurals and contexts takes more. */
const TEXTS_PER_MB = { icu: 600, i18next: 300 };

/** Node cannot recover from running out of memory, so the texts are counted before any tree is built. */
function checkFitsHeap(path: string, content: string, { placeholders }: LoadOptions): void {
  let count = 0;
  let isDescription = false;
  let mayBeI18next = placeholders === 'i18next';
  visit(content, {
    onObjectProperty: (key) => void (isDescription = key === 'description'),
    onLiteralValue(value: unknown) {
      if (!isDescription) count++;
      isDescription = false;
      mayBeI18next ||= /\{\{|\$t\(/.test(String(value)) && !TYPED_ICU_ARGUMENT.test(String(value));
    },
  });
  const heap = Math.round(getHeapStatistics().heap_size_limit / 2 ** 20);
  const limit = heap * TEXTS_PER_MB[mayBeI18next ? 'i18next' : 'icu'];
  if (count <= limit) return;
  throw new Error(
    `Nothing was written: ${path} has ${count} texts, and the limit in Node's heap of ${heap} MB is ${limit}. Split the file, or raise --max-old-space-size in NODE_OPTIONS.`,
  );
}

/** Throws for a file that is too large for the heap. */
export function readBack(path: string, content: string, options: LoadOptions): ReadBack {
  checkFitsHeap(path, content, options);
  const problems: CatalogProblem[] = [];
  const entries = readFiles(namedFile(path, content, problems), { ...options, namespaces: false }, problems);
  const texts = new Map<string, RawText>();
  for (const entry of entries) {
    const { id, raw, mayHaveContext } = entry;
    // An i18next stem has a plural or a select in place of a text.
    const syntax = mayHaveContext ? i18nextSyntax : icu;
    texts.set(id, 'text' in raw ? raw : { text: sourceTextOf(entry) ?? '', syntax });
  }
  return { texts, isCompiled: entries.some(({ raw }) => 'compiled' in raw), problems };
}

/**
 * Finds an id that the edit made unreadable. The loader infers a file's format from its entries, so new ones can change
 * it.
 */
export function findLostId(before: ReadBack, after: ReadBack, written: FoundMessages): string | undefined {
  for (const id of written.keys()) if (!after.texts.has(id)) return id;
  for (const [id, { text, syntax }] of before.texts) {
    const now = after.texts.get(id);
    const hasPlaceholders = /\{|\$t\(/.test(text);
    if (!now || (now.syntax !== syntax && hasPlaceholders && !written.has(id))) return id;
  }
  return undefined;
}

/** A placeholder of the message that is only text in the catalog's syntax, as `%@` is in ICU. */
function findLostPlaceholder(
  text: string,
  stored: readonly TemplateNode[],
  { markup }: LoadOptions,
): string | undefined {
  try {
    const { args } = outlineOf(stored);
    const own = outlineOf(compileMessage(text, { markup }).nodes).args;
    return [...own].find(([name]) => !args.has(name))?.[1].source;
  } catch (error) {
    // The default syntaxes cannot parse the text, so it must be in the catalog's own.
    if (error instanceof RichTextError) return undefined;
    throw error;
  }
}

/** Warns of each written message that the catalog would misread, at the message's line in the source code. */
export function findMisreadings(
  written: FoundMessages,
  after: ReadBack,
  options: LoadOptions,
): SourceProblem[] {
  return [...written].flatMap(([id, { text, file, line }]): SourceProblem | [] => {
    const about = { severity: 'warning', id, file, line } as const;
    try {
      const syntax = syntaxUnder(options, after.texts.get(id)!.syntax);
      const stored = parseAlone({ text, syntax }, options, () => []);
      const lost = options.placeholders !== 'none' && findLostPlaceholder(text, stored, options);
      const message = `The catalog reads ${lost} as text. Write it in the catalog's syntax, or set --placeholders.`;
      return lost ? { code: 'unsupported', message, ...about } : [];
    } catch (error) {
      const { code, message } = refusalToProblem(error);
      return { code, message, ...about };
    }
  });
}
