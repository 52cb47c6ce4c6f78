import type { Assembled } from '../../catalogs/load/assemble.js';
import type { EntriesById, FileEntry } from '../../catalogs/model/file-entry.js';
import { localeInfoOf } from '../../core/locale/locale-info.js';
import { I18NEXT_BRIDGE } from './other-libraries.js';
import type { SourceProblem } from './problem.js';
import type { Use } from './read-module.js';
import type { Scan } from './scan-sources.js';
import { findSimilarIds } from './similar-ids.js';
import { isAbsent, isLiteral } from './value.js';

/** In Apple's and gettext's formats, and for a whole sentence, the id is the source text and needs no source entry. */
const idIsSourceText = ({ id, file }: FileEntry): boolean =>
  /\s/.test(id) || !/\.(json|arb|xml)$/i.test(file);

/** The ids that a reader of the source locale has a text for. */
export function knownIds({ entries, catalogs }: Assembled, byId: EntriesById, source: string): Set<string> {
  const locales = localeInfoOf(source)?.lineage ?? [...entries.keys()];
  return new Set([
    // Entries cover a message that failed to compile, which is reported elsewhere. Catalogs cover a message that is
    // made of several entries.
    ...locales.flatMap((tag) => [...(entries.get(tag)?.keys() ?? []), ...Object.keys(catalogs[tag] ?? {})]),
    ...[...byId.values()].filter(idIsSourceText).map(({ id }) => id),
  ]);
}

/** Makes a test of whether i18next may find a key, such as `shop:title` or `title`. Any namespace counts. */
function i18nextFinds(known: ReadonlySet<string>, byId: EntriesById): (key: string) => boolean {
  const keys = new Set([...byId.values()].flatMap(({ id, key }) => (known.has(id) ? key : [])));
  return (key) => keys.has(key.slice(key.indexOf(':') + 1));
}

/** Reports each literal id that has no source text. */
export function findUnknown(
  { uses, packages }: Scan,
  known: ReadonlySet<string>,
  byId: EntriesById,
): SourceProblem[] {
  const isBridged = packages.has(I18NEXT_BRIDGE) ? i18nextFinds(known, byId) : () => false;
  const keyOf = ({ file, id }: Use): string => `${file}\0${id.text}`;
  // A file that calls `t.has(id)` handles that message's absence itself.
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
