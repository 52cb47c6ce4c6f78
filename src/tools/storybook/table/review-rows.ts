import { checkCatalogs, type CheckOptions } from '../../../catalogs/check/check-catalogs.js';
import { flattenCatalog } from '../../../catalogs/compile/flatten-catalog.js';
import type { CatalogProblem } from '../../../catalogs/types.js';
import type { Catalogs } from '../../../core/look-up/options.js';
import { languageOf } from '../../../core/locale/language.js';
import type { CompiledMessage, TemplateNode } from '../../../core/model/template.js';
import { RichTextError } from '../../../core/problems/problem.js';

export interface Cell {
  message?: CompiledMessage;
  readonly problems: CatalogProblem[];
}

export interface Row {
  readonly id: string;
  /** By locale. */
  readonly cells: Map<string, Cell>;
  /** The id and every translation's words, folded for searching. */
  words: string;
  hasProblems: boolean;
}

export const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

function wordsOf(nodes: readonly TemplateNode[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if (node.type === 'tag') return wordsOf(node.children);
      return 'cases' in node ? Object.values(node.cases).map(wordsOf).join('\n') : ' ';
    })
    .join('');
}

/** A key such as i18next's `files_one`, whose text shows in the row of `files`. */
const isForm = ({ cells }: Row): boolean => [...cells.values()].every(({ message }) => message?.formOf);

/** Every message and every problem, by id and by locale. The source locale comes first. */
export function toTable(
  catalogs: Catalogs,
  known: readonly CatalogProblem[],
  options: CheckOptions,
): { locales: string[]; rows: Row[] } {
  const tagOf = (spelling: string): string => languageOf(spelling)?.tag ?? spelling;
  const source = tagOf(options.sourceLocale ?? 'en');
  const spellings = Object.keys(catalogs).sort((a, b) => +(tagOf(b) === source) - +(tagOf(a) === source));
  const rows = new Map<string, Row>();

  function cellAt(id: string, locale: string): [Row, Cell] {
    if (!rows.has(id)) rows.set(id, { id, cells: new Map(), words: fold(id), hasProblems: false });
    const row = rows.get(id)!;
    if (!row.cells.has(locale)) row.cells.set(locale, { problems: [] });
    return [row, row.cells.get(locale)!];
  }

  for (const spelling of spellings) {
    for (const [id, message] of flattenCatalog(catalogs[spelling]!, options)) {
      const [row, cell] = cellAt(id, tagOf(spelling));
      if (message instanceof RichTextError) continue;
      cell.message = message;
      row.words += `\n${fold(wordsOf(message.nodes))}`;
    }
  }
  for (const problem of [...known, ...checkCatalogs(catalogs, options)]) {
    if (problem.id === undefined || !problem.locale) continue;
    const [row, cell] = cellAt(problem.id, problem.locale);
    cell.problems.push(problem);
    row.hasProblems = true;
  }
  return {
    locales: spellings.map(tagOf),
    rows: [...rows.values()].filter((row) => row.hasProblems || !isForm(row)),
  };
}
