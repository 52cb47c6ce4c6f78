import { formatProblem } from '../format-problem.js';
import { groupBy } from '../../catalogs/support/group-by.js';
import type { SourceProblem } from '../source/problem.js';

/** What a command found and did. */
export interface Outcome {
  readonly problems: readonly SourceProblem[];
  /** What follows the numbers of errors and warnings, in the last line. */
  readonly summary: string;
  /** Lines for what it did that is no problem, but should not go unseen. */
  readonly notes?: readonly string[];
  /** The same for `--json`. */
  readonly facts: Readonly<Record<string, unknown>>;
}

/** Thousands of missing translations must not bury the errors. */
const WARNINGS_SHOWN = 10;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function totalsOf({ problems }: Outcome): { errors: number; warnings: number } {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: problems.length - errors };
}

export const formatJson = (outcome: Outcome): string =>
  JSON.stringify({ ...outcome.facts, ...totalsOf(outcome), problems: outcome.problems }, null, 2);

/** Problems by kind, with the errors last, where a terminal leaves them in view. */
export function formatReport(outcome: Outcome, showsAll: boolean): string {
  const lines = outcome.notes?.length ? [...outcome.notes, ''] : [];
  for (const severity of ['warning', 'error']) {
    const problems = outcome.problems.filter((problem) => problem.severity === severity);
    for (const [code, group] of groupBy(problems, (problem) => problem.code)) {
      const shown = severity === 'error' || showsAll ? group : group.slice(0, WARNINGS_SHOWN);
      lines.push(`${code}: ${counted(group.length, severity)}`);
      for (const problem of shown) lines.push(`  ${formatProblem(problem)}`);
      if (shown.length < group.length)
        lines.push(`  and ${group.length - shown.length} more (--all lists them)`);
      lines.push('');
    }
  }
  const { errors, warnings } = totalsOf(outcome);
  lines.push(`${counted(errors, 'error')}, ${counted(warnings, 'warning')} in ${outcome.summary}`);
  return lines.join('\n');
}
