import type { CompiledMessage } from '../../core/model/template.js';
import { checkVersion, toCompiled } from '../../core/model/version.js';
import { compileEntry, type Job } from '../compile/compile-entry.js';
import { refusalToProblem } from '../compile/compile-message.js';
import { ExpansionBudget } from '../compile/expansion-budget.js';
import { type FindReference, referenceFinder } from '../compile/find-reference.js';
import { sourceAmong } from '../locales/source-locale.js';
import { isBlank, type RawMessage, type Reference } from '../model/raw-message.js';
import type { CatalogProblem, CompiledCatalogs, LoadOptions, LoadResult } from '../types.js';
import { locationOf, type EntryIndex, merge } from './merge.js';
import type { FileEntry } from '../model/file-entry.js';
import type { CatalogFile } from './catalog-file.js';
import { readFiles } from './read-files.js';

export interface Assembled extends LoadResult {
  readonly entries: EntryIndex;
  /** For each id, the ids that it refers to or selects among, in any locale. */
  readonly references: Map<string, Set<string>>;
}

/** What all the messages of one load share. */
interface Load extends Pick<Assembled, 'problems' | 'references'>, Pick<Job, 'budget' | 'sharedTexts'> {
  readonly options: LoadOptions;
  readonly source: string;
  readonly find: FindReference;
}

function addReference({ references }: Load, from: string, to: string): void {
  if (from !== to) references.set(from, (references.get(from) ?? new Set<string>()).add(to));
}

function jobFor(entry: FileEntry, locale: string, load: Load): Job {
  const { options, budget, sharedTexts, problems } = load;
  let reported: Set<string> | undefined;
  return {
    locale,
    options,
    budget,
    sharedTexts,
    find(reference, from) {
      const target = load.find(reference, from, locale);
      if (target.entry) addReference(load, entry.id, target.entry.id);
      return target;
    },
    report(code, message) {
      // A plural's forms often share a problem, which is reported once.
      reported ??= new Set();
      if (reported.has(message)) return;
      reported.add(message);
      problems.push({
        code,
        severity: code === 'syntax' ? 'error' : 'warning',
        message,
        ...locationOf(entry),
      });
    },
    refuse(refusal, at) {
      problems.push({ ...refusalToProblem(refusal), severity: 'error', ...locationOf(entry), ...at });
    },
  };
}

/** Returns `undefined` for an entry that is empty or refused. */
function toMessage(entry: FileEntry, locale: string, load: Load): CompiledMessage | undefined {
  const { raw, formOf } = entry;
  const { keepEmpty } = load.options;
  try {
    if ('compiled' in raw) checkVersion(raw.compiled);
    if (isBlank(raw, keepEmpty)) return undefined;
    const message =
      'compiled' in raw ? raw.compiled : toCompiled(compileEntry(entry, jobFor(entry, locale, load)));
    if (!message.nodes.length && !keepEmpty) return undefined;
    const isFixed = locale === load.source && (entry.translatable === false || 'reference' in raw);
    if (!isFixed && formOf === undefined) return message;
    return { ...message, ...(isFixed && { translatable: false }), ...(formOf !== undefined && { formOf }) };
  } catch (error) {
    load.problems.push({ ...refusalToProblem(error), severity: 'error', ...locationOf(entry) });
    return undefined;
  }
}

/** The `@string/` references that an Android entry, or its plural's forms, consist of. */
function resourcesIn(raw: RawMessage): Reference[] {
  if ('forms' in raw) return Object.values(raw.forms).flatMap(resourcesIn);
  return 'reference' in raw && raw.reference.isResource ? [raw.reference] : [];
}

/** Reads files, merges each locale's entries, follows references and compiles every message. */
export function assemble(
  files: readonly CatalogFile[],
  options: LoadOptions,
  problems: CatalogProblem[] = [],
): Assembled {
  const { sourceLocale = 'en' } = options;
  const all = readFiles(files, options, problems);
  const entries = merge(all, problems);
  const source = sourceAmong([...entries.keys()], sourceLocale);
  const find = referenceFinder(all, options);
  const load: Load = {
    options,
    source,
    find,
    problems,
    references: new Map(),
    budget: new ExpansionBudget(),
    sharedTexts: new Map(),
  };
  for (const { id, forms = [] } of all) for (const form of forms) addReference(load, id, form);

  // An Android alias is seldom repeated in translations, so each locale inherits it and resolves it to its own text.
  const aliases = [...(entries.get(source)?.values() ?? [])].filter(({ raw }) => resourcesIn(raw).length);
  const catalogs: CompiledCatalogs = {};
  for (const locale of [...entries.keys()].sort()) {
    const byId = entries.get(locale)!;
    const inherited = aliases
      .filter((alias) => !byId.has(alias.id))
      .filter((alias) =>
        resourcesIn(alias.raw).every((to) => find(to, alias, locale).entry?.locale === locale),
      )
      .map((alias) => ({ ...alias, locale }));
    const pairs = [...byId.values(), ...inherited].flatMap((entry) => {
      const message = toMessage(entry, locale, load);
      return message ? [[entry.id, message] as const] : [];
    });
    catalogs[locale] = Object.fromEntries(pairs);
  }
  return { catalogs, problems, entries, references: load.references };
}
