import { parseArgs, type ParseArgsConfig } from 'node:util';
import { causeOf } from '../../core/problems/report.js';
import { mapValues } from '../../core/support/objects.js';
import { printable } from '../printable.js';
import { type Command, type Flags, type FlagValues, oneOf, UsageError } from './command.js';
import { COMMANDS } from './commands/index.js';
import { helpFor } from './help.js';
import { ignoredCodes } from './ignored-codes.js';
import { REPORT_FLAGS, toReport } from './report.js';

interface Invocation {
  readonly command: Command;
  readonly paths: readonly string[];
  readonly given: FlagValues<Flags> & FlagValues<typeof REPORT_FLAGS>;
}

const NAMES = Object.keys(COMMANDS);

/** A flag may come before the command's name, so this parses the flags of all commands. */
function parse(args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  const flags: Flags = Object.assign({}, ...Object.values(COMMANDS).map((each) => each.flags), REPORT_FLAGS);
  const options: ParseArgsConfig['options'] = {
    ...mapValues(
      flags,
      ({ value, multiple = false }) => ({ type: value ? 'string' : 'boolean', multiple }) as const,
    ),
    help: { type: 'boolean', short: 'h' },
  };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(causeOf(error).replaceAll('\n', ' '));
  }
}

/** Throws a `UsageError` that says what to change. */
function readArguments(args: string[]): Invocation | { helpOn: string | undefined } {
  const { values, positionals } = parse(args);
  const [first, ...paths] = positionals;
  if (values.help) return { helpOn: NAMES.find((name) => name === first) };
  const name = oneOf('The command', first, NAMES);
  if (!name) throw new UsageError(`Give a command: ${NAMES.join(', ')}.`);
  for (const flag of Object.keys(values)) {
    const accepting = NAMES.filter((each) => flag in COMMANDS[each]!.flags);
    if (accepting.length && !accepting.includes(name))
      throw new UsageError(`--${flag} works only with ${accepting.join(', ')}.`);
  }
  return { command: COMMANDS[name]!, paths, given: values as Invocation['given'] };
}

/** All output goes through here, so that its control characters are escaped. */
const toOutput = (lines: readonly string[]): string => lines.map(printable).join('\n');

/** Runs a command line, and returns the exit code. */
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
