import { causeOf } from '../../core/problems/report.js';
import { HELP, readArguments } from './arguments.js';
import { perform } from './commands.js';
import { formatJson, formatReport, totalsOf } from './report.js';

/** Runs the command, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    const invocation = readArguments(args);
    if (!invocation) {
      console.log(HELP);
      return 0;
    }
    const { task, options, strict, json, all } = invocation;
    const outcome = await perform(task, options);
    console.log(json ? formatJson(outcome) : formatReport(outcome, all));
    const { errors, warnings } = totalsOf(outcome);
    return errors || (strict && warnings) ? 1 : 0;
  } catch (error) {
    console.error(`richtext-intl: ${causeOf(error)}\nSee richtext-intl --help.`);
    return 2;
  }
}
