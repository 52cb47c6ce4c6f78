import { parseArgs } from 'node:util';
import type { LoadOptions } from '../../catalogs/types.js';
import { languageOf } from '../../core/locale/language.js';
import { markdown } from '../../features/markdown/markdown.js';

export const HELP = `Usage:
  richtext-intl check <catalogs> [--src <sources>]   Report problems in catalogs, and in the code's use of them
  richtext-intl compile <catalogs> --out <folder>    Write one compiled JSON file for each locale
  richtext-intl types <catalogs> --out <file.d.ts>   Write the types of the ids and their values
  richtext-intl extract <sources> --out <file.json>  Add the messages that the code defines to a catalog

<catalogs> is a file or a folder: JSON (ICU or i18next), PO, ARB, Apple's formats or Android XML.
<sources> are one or more JavaScript and TypeScript files or folders.

Options:
  --source-locale <locale>  The locale that the others were translated from (default: en)
  --locale <locale>         The locale of a file whose path does not give it
  --markup <name>           tags (default), braces, markdown or none
  --placeholders <name>     icu, printf, i18next or none (default: by the file's format)
  --text-key <key>          The key that holds each text, in JSON from a translation service
  --device <name>           Which of Xcode's device variations to take
  --namespaces              Prefix each id with its file's name
  --formats <names>         For check: the app's own format names, with commas between
  --strict                  Fail on warnings too
  --json                    Print the result as JSON
  --all                     List every warning, not only the first few of each kind
  -h, --help                Show this text

Exit code: 0 with no errors, 1 with errors (or warnings, under --strict), 2 when the command could not run.`;

export interface CheckTask {
  readonly command: 'check';
  readonly path: string;
  readonly sources: readonly string[];
  /** The names of the app's own formats. */
  readonly formats: readonly string[];
}

/** What a command is to work on. */
export type Task =
  | CheckTask
  | { readonly command: 'compile' | 'types'; readonly path: string; readonly out: string }
  | { readonly command: 'extract'; readonly sources: readonly string[]; readonly out: string };

export interface Invocation {
  readonly task: Task;
  readonly options: LoadOptions;
  readonly strict: boolean;
  readonly json: boolean;
  readonly all: boolean;
}

const COMMANDS = ['check', 'compile', 'types', 'extract'] as const;
const OUTPUTS = { compile: '<folder>', types: '<file.d.ts>', extract: '<file.json>' };

const TEXT = { type: 'string' } as const;
const SWITCH = { type: 'boolean', default: false } as const;
const FLAGS = {
  out: TEXT,
  src: { ...TEXT, multiple: true },
  formats: { ...TEXT, multiple: true },
  'source-locale': TEXT,
  locale: TEXT,
  markup: TEXT,
  placeholders: TEXT,
  'text-key': TEXT,
  device: TEXT,
  namespaces: SWITCH,
  strict: SWITCH,
  json: SWITCH,
  all: SWITCH,
  help: { ...SWITCH, short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

function oneOf<T extends string>(
  what: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw new Error(`${what} must be one of ${choices.join(', ')}, not "${value}".`);
}

function onePath(command: string, [path, ...more]: readonly string[]): string {
  if (!path || more.length) throw new Error(`${command} takes one file or folder.`);
  return path;
}

function toCheckTask(paths: readonly string[], { out, src = [], formats = [] }: Flags): CheckTask {
  if (out) throw new Error('--out goes with compile, types and extract.');
  // A shell turns `--src *.tsx` into one value and several paths.
  const moreSources = src.length ? paths.slice(1) : [];
  return {
    command: 'check',
    path: onePath('check', src.length ? paths.slice(0, 1) : paths),
    sources: [...src, ...moreSources],
    formats: formats.flatMap((list) => list.split(',')).map((name) => name.trim()),
  };
}

function toTask([name, ...paths]: readonly string[], flags: Flags): Task {
  const command = oneOf('The command', name, COMMANDS);
  if (!command) throw new Error(`Give a command: ${COMMANDS.join(', ')}.`);
  if (command === 'check') return toCheckTask(paths, flags);
  const { out, src, formats } = flags;
  if (src) throw new Error('--src goes with check.');
  if (formats) throw new Error('--formats goes with check.');
  if (!out) throw new Error(`${command} needs --out ${OUTPUTS[command]}.`);
  if (command !== 'extract') return { command, path: onePath(command, paths), out };
  if (!paths.length) throw new Error('extract needs a source file or folder.');
  return { command, sources: paths, out };
}

function toOptions(flags: Flags): LoadOptions {
  const { locale, device, namespaces, 'source-locale': sourceLocale, 'text-key': textKey } = flags;
  for (const spelling of [locale, sourceLocale]) {
    if (spelling !== undefined && !languageOf(spelling))
      throw new Error(`"${spelling}" is not a locale. Use a tag such as pt-BR.`);
  }
  const markup = oneOf('--markup', flags.markup, ['tags', 'braces', 'markdown', 'none']);
  return {
    sourceLocale,
    locale,
    device,
    namespaces,
    textKey,
    placeholders: oneOf('--placeholders', flags.placeholders, ['icu', 'printf', 'i18next', 'none']),
    markup: markup === 'markdown' ? markdown : markup,
  };
}

/** Throws an error that says what to change. Gives `undefined` when asked for help. */
export function readArguments(args: string[]): Invocation | undefined {
  const { values: flags, positionals } = parseArgs({ args, allowPositionals: true, options: FLAGS });
  if (flags.help) return undefined;
  const { strict, json, all } = flags;
  return { task: toTask(positionals, flags), options: toOptions(flags), strict, json, all };
}
