import { groupBy } from '../../catalogs/support/group-by.js';
import { counted } from '../counted.js';
import { formatProblem, type PrintedProblem } from '../format-problem.js';
import type { CommandResult, Flags, FlagValues } from './command.js';

export const REPORT_FLAGS = {
  strict: { help: 'Fail on warnings too' },
  ignore: { value: '<codes>', multiple: true, help: 'Leave out these kinds of problem, with commas between' },
  json: { help: 'Print the result as JSON' },
  all: { help: 'List every warning, not only the first few of each kind' },
} as const satisfies Flags;

/** Thousands of warnings must not bury the errors. */
const WARNINGS_SHOWN = 10;

/** The lines for the problems of one code and severity. A list that is too long is cut, or replaced by its summary. */
function formatGroup(
  group: readonly PrintedProblem[],
  { summariesByCode }: CommandResult,
  showsAll: boolean,
): string[] {
  const { code, severity } = group[0]!;
  const table = summariesByCode?.get(code);
  const isWhole = showsAll || severity === 'error' || group.length <= WARNINGS_SHOWN;
  const shown = isWhole ? group : group.slice(0, table ? 0 : WARNINGS_SHOWN);
  const rest = table
    ? '  (--all lists them)'
    : `  and ${group.length - shown.length} more (--all lists them)`;
  return [
    `${code}: ${counted(group.length, severity)}`,
    ...shown.map((problem) => `  ${formatProblem(problem)}`),
    ...(table ?? []),
    ...(isWhole ? [] : [rest]),
    '',
  ];
}

/** What to print, and whether the run fails. The errors come last, where a terminal leaves them in view. */
export function toReport(
  result: CommandResult,
  { strict, json, all = false }: FlagValues<typeof REPORT_FLAGS>,
  ignored: ReadonlySet<string>,
): { lines: string[]; fails: boolean } {
  const { facts, notes = [], closing = [], summary } = result;
  const problems = result.problems.filter(({ code }) => !ignored.has(code));
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const fails = (strict ? problems : errors).length > 0;
  if (json) {
    const output = { ...facts, errors: errors.length, warnings: warnings.length, problems };
    return { lines: JSON.stringify(output, null, 2).split('\n'), fails };
  }
  const groups = [warnings, errors].flatMap((list) => [...groupBy(list, ({ code }) => code).values()]);
  const lines = [
    ...(notes.length ? [...notes, ''] : []),
    ...groups.flatMap((group) => formatGroup(group, result, all)),
    ...(closing.length ? [...closing, ''] : []),
    `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')} in ${summary}`,
  ];
  return { lines, fails };
}
