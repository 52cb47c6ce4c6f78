import type { Assembled } from '../../catalogs/load/assemble.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import { allEntries } from '../../catalogs/load/merge.js';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { languageOf } from '../../core/locale/language.js';
import { findUnused } from './find-unused.js';
import type { SourceProblem } from './problem.js';
import type { Use } from './read-module.js';
import type { Scan } from './scan-sources.js';
import { findSimilarIds } from './similar-ids.js';
import { isAbsent, isLiteral } from './value.js';

type Entries = ReadonlyMap<string, FileEntry>;

/** One entry for each id: the source locale's, where that has one. */
function entriesById({ entries }: Assembled, source: string): Entries {
  const byId = new Map(entries.get(source));
  for (const entry of allEntries(entries)) if (!byId.has(entry.id)) byId.set(entry.id, entry);
  return byId;
}

/** Apple's keys, gettext's and whole sentences are their own source text, and need no entry to say so. */
const isOwnText = ({ id, file }: FileEntry): boolean => /\s/.test(id) || !/\.(json|arb|xml)$/i.test(file);

/** The ids that a reader of the source locale has a text for. */
function knownIds({ entries, catalogs }: Assembled, byId: Entries, source: string): Set<string> {
  const locales = languageOf(source)?.lineage ?? [...entries.keys()];
  return new Set([
    // An entry that does not compile has a problem of its own, and a message may be made of several entries.
    ...locales.flatMap((tag) => [...(entries.get(tag)?.keys() ?? []), ...Object.keys(catalogs[tag] ?? {})]),
    ...[...byId.values()].filter(isOwnText).map(({ id }) => id),
  ]);
}

function findUnknown(uses: readonly Use[], known: ReadonlySet<string>, byId: Entries): SourceProblem[] {
  const keyOf = ({ file, id }: Use): string => `${file}\0${id.text}`;
  // After `t.has(id)`, a file knows what to do without the message.
  const optional = new Set(uses.filter(({ mayBeMissing }) => mayBeMissing).map(keyOf));
  const unknown = uses.filter(
    (use) =>
      isLiteral(use.id) && isAbsent(use.message) && !known.has(use.id.text) && !optional.has(keyOf(use)),
  );
  const similar = findSimilarIds(
    unknown.map(({ id }) => id.text),
    known,
  );

  function explain(id: string): string {
    const translation = byId.get(id);
    if (translation)
      return `The source locale lacks this id, though ${translation.file} has it. Add its source text.`;
    const advice = similar.has(id) ? `Did you mean "${similar.get(id)}"?` : 'Correct it, or add the message.';
    return `No catalog has this id. ${advice}`;
  }

  return unknown.map(({ id: { text: id }, file, line }) => ({
    code: 'unknown-id',
    severity: 'error',
    message: explain(id),
    id,
    file,
    line,
  }));
}

function findUncompiled(uses: readonly Use[], { catalogs }: Assembled): SourceProblem[] {
  const held = new Set(Object.values(catalogs).flatMap((catalog) => Object.keys(catalog)));
  return uses
    .filter(
      ({ isRuntime, id, message }) => isRuntime && isLiteral(message) && id.isWhole && !held.has(id.text),
    )
    .map(({ id: { text: id }, file, line }) => ({
      code: 'uncompiled-message',
      severity: 'error',
      message: `richtext-intl/runtime has no parser, and no catalog holds this message. ${id ? 'Run' : 'Give it an id, and run'} richtext-intl extract.`,
      ...(id && { id }),
      file,
      line,
    }));
}

/** Compares the ids that some source code uses with those that the catalogs have. */
export function checkSources(scan: Scan, loaded: Assembled, { sourceLocale }: LoadOptions): SourceProblem[] {
  const source = sourceAmong([...loaded.entries.keys()], sourceLocale);
  const byId = entriesById(loaded, source);
  const known = knownIds(loaded, byId, source);
  return [
    ...scan.problems,
    ...findUnknown(scan.uses, known, byId),
    ...findUncompiled(scan.uses, loaded),
    ...findUnused(byId, loaded.references, scan),
  ];
}
