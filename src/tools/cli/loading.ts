import { existsSync } from 'node:fs';
import type { LoadOptions, LoadResult } from '../../catalogs/types.js';
import { localeInfoOf } from '../../core/locale/locale-info.js';
import { markdown } from '../../features/markdown/markdown.js';
import { counted } from '../counted.js';
import {
  type CommandResult,
  type Flags,
  type FlagValues,
  commaSeparated,
  oneOf,
  UsageError,
} from './command.js';

// The flags and helpers of the commands that load catalogs.

export const LOADER_FLAGS = {
  'source-locale': {
    value: '<locale>',
    help: 'The locale that the others were translated from (default: en)',
  },
  locale: { value: '<locale>', help: 'The locale of a file whose path does not give it' },
  'locale-alias': {
    value: '<name=locale>',
    multiple: true,
    help: 'What a name in the paths stands for, as in cn=zh-Hans',
  },
  markup: { value: '<name>', help: 'tags (default), braces, markdown or none' },
  placeholders: { value: '<name>', help: "icu, printf, i18next or none (default: by the file's format)" },
  'text-key': { value: '<key>', help: 'The key that holds each text, in JSON from a translation service' },
  device: { value: '<name>', help: "Which of Xcode's device variations to take" },
  namespaces: { help: "Prefix each id with its file's name" },
  'path-namespaces': { help: "Prefix each id with its file's path, less the locale" },
  'keep-empty': { help: 'Take an empty text as the text, and not as a missing one' },
} as const satisfies Flags;

function asLocale<T extends string | undefined>(spelling: T): T {
  if (spelling === undefined || localeInfoOf(spelling)) return spelling;
  throw new UsageError(`"${spelling}" is not a locale. Use a tag such as pt-BR.`);
}

function toAlias(pair: string): [name: string, locale: string] {
  const [, name, locale] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
  if (name && locale) return [name, asLocale(locale)];
  throw new UsageError(`--locale-alias takes a name and its locale, as in cn=zh-Hans, not "${pair}".`);
}

export function toLoadOptions(given: FlagValues<typeof LOADER_FLAGS>): LoadOptions {
  const markup = oneOf('--markup', given.markup, ['tags', 'braces', 'markdown', 'none']);
  return {
    sourceLocale: asLocale(given['source-locale']),
    locale: asLocale(given.locale),
    device: given.device,
    localeAliases: Object.fromEntries(commaSeparated(given['locale-alias']).map(toAlias)),
    namespaces: given['path-namespaces'] ? 'path' : given.namespaces,
    keepEmpty: given['keep-empty'],
    textKey: given['text-key'],
    placeholders: oneOf('--placeholders', given.placeholders, ['icu', 'printf', 'i18next', 'none']),
    markup: markup === 'markdown' ? markdown : markup,
  };
}

/** The one file or folder of catalogs among a command's paths. */
export function catalogsIn([path, ...more]: readonly string[]): string {
  if (!path || more.length) throw new UsageError('The command takes one file or folder of catalogs.');
  if (!existsSync(path)) throw new Error(`There is no file or folder ${path}.`);
  return path;
}

/** The loader's problems and totals, as a command's result. Throws when no messages were found. */
export function describeCatalogs({ catalogs, problems }: LoadResult, path: string): CommandResult {
  const locales = Object.keys(catalogs).length;
  if (!locales && problems.every(({ code }) => code === 'empty-file')) {
    throw new Error(
      `Found no messages in ${path}. A catalog's path names its locale, as in fr.json, fr.lproj or values-fr.`,
    );
  }
  const messages = Object.values(catalogs).reduce((sum, catalog) => sum + Object.keys(catalog).length, 0);
  const summary = `${counted(messages, 'message')} and ${counted(locales, 'locale')}`;
  return { problems, summary, facts: { locales, messages } };
}
