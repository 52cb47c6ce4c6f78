import { causeOf } from '../../core/problems/report.js';
import { printable } from '../printable.js';
import { readArguments } from './arguments.js';
import { UsageError } from './command.js';
import { helpFor } from './help.js';
import { ignoredCodes } from './ignored-codes.js';
import { toReport } from './report.js';

/** All that is printed passes through here. */
const toOutput = (lines: readonly string[]): string => lines.map(printable).join('\n');

/** Runs the command, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    const invocation = readArguments(args);
    if ('helpOn' in invocation) {
      console.log(toOutput(helpFor(invocation.helpOn)));
      return 0;
    }
    const { command, paths, given } = invocation;
    const ignored = ignoredCodes(given.ignore);
    const { lines, fails } = toReport(await command.run(paths, given), given, ignored);
    console.log(toOutput(lines));
    return fails ? 1 : 0;
  } catch (error) {
    const hint = error instanceof UsageError ? ['See richtext-intl --help.'] : [];
    console.error(toOutput([`richtext-intl: ${causeOf(error)}`, ...hint]));
    return 2;
  }
}
