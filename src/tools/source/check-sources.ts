import type { Assembled } from '../../catalogs/load/assemble.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import { allEntries } from '../../catalogs/load/merge.js';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { languageOf } from '../../core/locale/language.js';
import { findUnused } from './find-unused.js';
import { BRIDGES, I18NEXT_BRIDGE, otherLibraryIn } from './other-libraries.js';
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

/** Whether i18next may find a key: `shop:title` in that namespace, and `title` in any that the app has chosen. */
function i18nextFinds(known: ReadonlySet<string>, byId: Entries): (key: string) => boolean {
  const keys = new Set([...byId.values()].flatMap(({ id, key }) => (known.has(id) ? key : [])));
  return (key) => keys.has(key.slice(key.indexOf(':') + 1));
}

function findUnknown({ uses, packages }: Scan, known: ReadonlySet<string>, byId: Entries): SourceProblem[] {
  const isBridged = packages.has(I18NEXT_BRIDGE) ? i18nextFinds(known, byId) : () => false;
  const keyOf = ({ file, id }: Use): string => `${file}\0${id.text}`;
  // After `t.has(id)`, a file knows what to do without the message.
  const optional = new Set(uses.filter(({ mayBeMissing }) => mayBeMissing).map(keyOf));
  const unknown = uses
    .filter((use) => isLiteral(use.id) && isAbsent(use.message) && !optional.has(keyOf(use)))
    .filter(({ id }) => !known.has(id.text) && !isBridged(id.text));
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

function findUncompiled({ uses, addsParser, packages }: Scan, { catalogs }: Assembled): SourceProblem[] {
  // Features reach a message through providers, which the source does not show.
  if (addsParser || BRIDGES.some((bridge) => packages.has(bridge))) return [];
  const held = new Set(Object.values(catalogs).flatMap((catalog) => Object.keys(catalog)));
  return uses
    .filter(
      ({ hasParser, id, message }) => !hasParser && isLiteral(message) && id.isWhole && !held.has(id.text),
    )
    .map(({ id: { text: id }, file, line }) => ({
      code: 'uncompiled-message',
      severity: 'error',
      message: `This entry of the kit has no parser, and no catalog holds the message. ${id ? 'Run' : 'Give it an id, and run'} richtext-intl extract, or add the feature \`parser\`.`,
      ...(id && { id }),
      file,
      line,
    }));
}

/** Why the source cannot show which messages are unused, if it cannot. */
function explainUnseenUses({ uses, openUses, packages }: Scan): string | undefined {
  const library = otherLibraryIn(packages);
  if (library) return `the source also reaches messages through ${library}`;
  return uses.length || openUses.length ? undefined : 'the source asks richtext-intl for no message';
}

/** Compares the ids that some source code uses with those that the catalogs have. */
export function checkSources(
  scan: Scan,
  loaded: Assembled,
  { sourceLocale }: LoadOptions,
): { problems: SourceProblem[]; notes: string[] } {
  const source = sourceAmong([...loaded.entries.keys()], sourceLocale);
  const byId = entriesById(loaded, source);
  const unseen = explainUnseenUses(scan);
  const problems = [
    ...scan.problems,
    ...findUnknown(scan, knownIds(loaded, byId, source), byId),
    ...findUncompiled(scan, loaded),
    ...(unseen ? [] : findUnused(byId, loaded.references, scan)),
  ];
  return { problems, notes: unseen ? [`No message is called unused, since ${unseen}.`] : [] };
}
