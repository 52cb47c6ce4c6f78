import type { PrintedProblem } from '../format-problem.js';

/** What a command found and did. */
export interface CommandResult {
  readonly problems: readonly PrintedProblem[];
  /** What follows the numbers of errors and warnings, in the last line. */
  readonly summary: string;
  /** Lines for what it did that is no problem, but should not go unseen. */
  readonly notes?: readonly string[];
  /** By code: lines that sum its warnings up, in place of a long list. */
  readonly summariesByCode?: ReadonlyMap<string, readonly string[]>;
  /** Lines that sum it all up, just before the last. */
  readonly closing?: readonly string[];
  /** The same for `--json`. */
  readonly facts: Readonly<Record<string, unknown>>;
}

export interface Flag {
  /** What follows the flag, as the help shows it. A switch has none. */
  readonly value?: string;
  /** It may be given several times. */
  readonly multiple?: true;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F extends Flag> = F extends { multiple: true }
  ? string[]
  : F extends { value: string }
    ? string
    : boolean;

/** What a user gave for some flags. */
export type Given<F extends Flags> = { readonly [Name in keyof F]?: ValueOf<F[Name]> };

/** One of the things that `richtext-intl` does. A new one is a file in commands/, and a line in its index. */
export interface Command<F extends Flags = Flags> {
  /** What follows its name, as the help shows it. */
  readonly usage: string;
  readonly purpose: string;
  /** Its own flags. Those of the report go with every command. */
  readonly flags: F;
  /** Rejects, with a message fit to print, when the command cannot run. */
  run(paths: readonly string[], given: Given<F>): Promise<CommandResult>;
}

/** A fault in the arguments, for which the help is of use. */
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
export const itemsOf = (lists: readonly string[] = []): string[] =>
  lists
    .flatMap((list) => list.split(','))
    .map((item) => item.trim())
    .filter(Boolean);
