import type { PrintedProblem } from '../format-problem.js';

/** What a command found and did. */
export interface CommandResult {
  readonly problems: readonly PrintedProblem[];
  /** The end of the report's last line, as in "1 error, 2 warnings in <summary>". */
  readonly summary: string;
  /** Lines for the top of the report, about things that are not problems but that the user should know. */
  readonly notes?: readonly string[];
  /** By problem code, a summary that is printed in place of a long list of warnings. */
  readonly summariesByCode?: ReadonlyMap<string, readonly string[]>;
  /** Lines to print just before the report's last line. */
  readonly closing?: readonly string[];
  /** The fields that `--json` prints beside the problems. */
  readonly facts: Readonly<Record<string, unknown>>;
}

export interface Flag {
  /** The flag's argument as the help shows it, such as `<file>`. A boolean flag has none. */
  readonly value?: string;
  /** The flag may be repeated. */
  readonly multiple?: true;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F extends Flag> = F extends { multiple: true }
  ? string[]
  : F extends { value: string }
    ? string
    : boolean;

/** The parsed values of the flags `F`. */
export type FlagValues<F extends Flags> = { readonly [Name in keyof F]?: ValueOf<F[Name]> };

/** A subcommand of `richtext-intl`. A new one is a file in commands/, and a line in commands/index.ts. */
export interface Command<F extends Flags = Flags> {
  /** The command's arguments, as the help shows them. */
  readonly usage: string;
  readonly purpose: string;
  /** The command's own flags. Every command also takes `REPORT_FLAGS`. */
  readonly flags: F;
  /** Rejects, with a message fit to print, when the command cannot run. */
  run(paths: readonly string[], given: FlagValues<F>): Promise<CommandResult>;
}

/** A mistake in the arguments. The message is printed with a pointer to `--help`. */
export class UsageError extends Error {}

export function oneOf<T extends string>(
  what: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const chosen = choices.find((choice) => choice === value);
  if (value === undefined || chosen !== undefined) return chosen;
  throw new UsageError(`${what} must be one of ${choices.join(', ')}, not "${value}".`);
}

export function required(flag: string, value: string | undefined): string {
  if (!value) throw new UsageError(`The command needs ${flag}.`);
  return value;
}

/** The items of a flag that may be repeated, and may have commas between its items. */
export const commaSeparated = (lists: readonly string[] = []): string[] =>
  lists
    .flatMap((list) => list.split(','))
    .map((item) => item.trim())
    .filter(Boolean);
