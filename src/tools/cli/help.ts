import type { Command, Flags } from './command.js';
import { COMMANDS } from './commands/index.js';
import { LOADER_FLAGS } from './loading.js';
import { REPORT_FLAGS } from './report.js';
import { formatTable } from './table.js';

const ARGUMENTS = [
  "<catalogs> is a file or a folder: JSON (ICU or i18next), PO, ARB, Apple's formats or Android XML.",
  '<sources> are one or more JavaScript and TypeScript files or folders.',
];

const EXIT_CODES =
  'Exit code: 0 with no errors, 1 with errors (or warnings, under --strict), 2 when the command could not run.';

const usageOf = (name: string, { usage, purpose }: Command): string[] => [
  `richtext-intl ${name} ${usage}`,
  purpose,
];

function section(title: string, flags: Flags): string[] {
  const rows = Object.entries(flags).map(([name, { value = '', help }]) => [`--${name} ${value}`, help]);
  return ['', `${title}:`, ...formatTable(rows)];
}

/** The help for the named command, or for all commands. */
export function helpFor(name: string | undefined): string[] {
  const commands = Object.entries(COMMANDS).filter(([each]) => name === undefined || each === name);
  const ownFlags = ({ flags }: Command): Flags =>
    Object.fromEntries(
      Object.entries(flags).filter(([flag, meaning]) => meaning !== (LOADER_FLAGS as Flags)[flag]),
    );
  const loads = commands.some(([, { flags }]) => Object.keys(LOADER_FLAGS).every((flag) => flag in flags));
  return [
    'Usage:',
    ...formatTable(commands.map(([each, command]) => usageOf(each, command))),
    ...(loads ? ['', ...ARGUMENTS] : []),
    ...commands.flatMap(([each, command]) => section(`For ${each}`, ownFlags(command))),
    ...(loads ? section('For reading catalogs', LOADER_FLAGS) : []),
    ...section('For the report', REPORT_FLAGS),
    '',
    EXIT_CODES,
  ];
}
