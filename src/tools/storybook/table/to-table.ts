import { findProblems } from '../../../catalogs/check/find-problems.js';
import { flattenCatalog } from '../../../catalogs/compile/flatten-catalog.js';
import { sourceAmong } from '../../../catalogs/locales/source-locale.js';
import { groupBy } from '../../../catalogs/support/group-by.js';
import type { CatalogProblem, CheckOptions, CompiledCatalogs } from '../../../catalogs/types.js';
import { localeTagOf } from '../../../core/locale/locale-info.js';
import type { Catalogs } from '../../../core/look-up/options.js';
import type { CompiledMessage } from '../../../core/model/template.js';
import { RichTextError } from '../../../core/problems/problem.js';
import { type Written, writtenFilesOf, writtenIn } from '../written/written.js';

export interface Cell {
  /** Absent when the locale lacks the message, or the message did not compile. */
  message?: CompiledMessage;
  written?: Written;
  readonly problems: CatalogProblem[];
}

export interface Row {
  readonly id: string;
  /** By locale. */
  readonly cells: Map<string, Cell>;
}

export interface Table {
  /** The source locale comes first. */
  readonly locales: readonly string[];
  /** Empty when no catalog is the source locale's. */
  readonly source: string;
  /** Rows with errors come first, then rows with warnings. */
  readonly rows: readonly Row[];
  /** All problems, including those of whole files, which have no row. */
  readonly problems: readonly CatalogProblem[];
  /** The messages that compiled. */
  readonly catalogs: CompiledCatalogs;
}

/** Untranslated messages are counted apart: a real catalog has thousands, which would bury the other warnings. */
export type Severity = CatalogProblem['severity'] | 'untranslated';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'untranslated'];

export const severityOf = ({ code, severity }: CatalogProblem): Severity =>
  code === 'missing-message' ? 'untranslated' : severity;

/**
 * Merges the loader's problems with the check's, without duplicates. The check reports a message that the loader
 * rejected as missing, so that report is dropped.
 */
function mergeProblems(loaded: readonly CatalogProblem[], checked: CatalogProblem[]): CatalogProblem[] {
  const placeOf = ({ locale, id }: CatalogProblem): string => JSON.stringify([locale, id]);
  const refused = new Set(loaded.filter(({ severity }) => severity === 'error').map(placeOf));
  const kept = checked.filter(
    (problem) => problem.code !== 'missing-message' || !refused.has(placeOf(problem)),
  );
  // The loader's copy comes last and so wins, since it has a file and a line.
  return [
    ...new Map([...kept, ...loaded].map((problem) => [placeOf(problem) + problem.message, problem])).values(),
  ];
}

/** A key such as i18next's `files_one` needs no row: its text shows in that of `files`. */
const isFormWithoutProblems = ({ cells }: Row): boolean =>
  [...cells.values()].every(({ message, problems }) => message?.formOf && !problems.length);

export const problemsIn = ({ cells }: Row): CatalogProblem[] =>
  [...cells.values()].flatMap(({ problems }) => problems);

function urgencyOf(row: Row): number {
  const severities = problemsIn(row).map(severityOf);
  return severities.includes('error') ? 2 : Number(severities.includes('warning'));
}

/** Every message and every problem, by id and by locale. */
export function toTable(given: Catalogs, known: readonly CatalogProblem[], options: CheckOptions): Table {
  const source = sourceAmong(Object.keys(given), options.sourceLocale);
  const spellings = Object.keys(given).sort((a, b) => +(b === source) - +(a === source));
  const rows = new Map<string, Row>();
  const catalogs: CompiledCatalogs = {};

  function cellAt(id: string, locale: string): Cell {
    if (!rows.has(id)) rows.set(id, { id, cells: new Map() });
    const { cells } = rows.get(id)!;
    if (!cells.has(locale)) cells.set(locale, { problems: [] });
    return cells.get(locale)!;
  }

  for (const spelling of spellings) {
    const locale = localeTagOf(spelling);
    const valid: [string, CompiledMessage][] = [];
    for (const [id, message] of flattenCatalog(given[spelling]!, options)) {
      const cell = cellAt(id, locale);
      if (!(message instanceof RichTextError)) valid.push([id, (cell.message = message)]);
    }
    catalogs[locale] = Object.fromEntries(valid);
  }

  const loaded = [...known, ...(writtenFilesOf(given)?.problems ?? [])];
  const problems = mergeProblems(loaded, findProblems(given, options));
  for (const problem of problems)
    if (problem.id !== undefined && problem.locale) cellAt(problem.id, problem.locale).problems.push(problem);

  for (const spelling of spellings) {
    for (const [id, written] of writtenIn(given, spelling)) {
      const cell = rows.get(id)?.cells.get(localeTagOf(spelling));
      if (cell) cell.written = written;
    }
  }

  const byUrgency = groupBy(
    [...rows.values()].filter((row) => !isFormWithoutProblems(row)),
    urgencyOf,
  );
  return {
    locales: spellings.map(localeTagOf),
    source: localeTagOf(source),
    rows: [2, 1, 0].flatMap((urgency) => byUrgency.get(urgency) ?? []),
    problems,
    catalogs,
  };
}
