import { explainDuplicate, type FileEntry } from '../model/file-entry.js';
import { fingerprint } from '../model/raw-message.js';
import type { CatalogProblem } from '../types.js';

/** Entries by locale and by id. */
export type EntryIndex = Map<string, Map<string, FileEntry>>;

export const allEntries = (index: EntryIndex): FileEntry[] =>
  [...index.values()].flatMap((byId) => [...byId.values()]);

/** The fields of a problem that point to an entry. */
export const locationOf = ({ id, locale, file, line }: FileEntry): Partial<CatalogProblem> => ({
  id,
  locale,
  file,
  line,
});

/** Picks one of two entries with the same id and priority, and reports them if their texts differ. */
function settle(earlier: FileEntry, later: FileEntry, problems: CatalogProblem[]): FileEntry {
  if (fingerprint(earlier.raw) === fingerprint(later.raw)) return later;
  const [loser, winner] = earlier.isPreferred && !later.isPreferred ? [later, earlier] : [earlier, later];
  const message = explainDuplicate(
    loser,
    earlier.namespace === later.namespace ? 'Remove or rename one.' : undefined,
  );
  problems.push({ code: 'duplicate-id', severity: 'warning', message, ...locationOf(winner) });
  return winner;
}

/** Leaves one entry for each locale and id. */
export function merge(entries: readonly FileEntry[], problems: CatalogProblem[]): EntryIndex {
  const index: EntryIndex = new Map();
  for (const entry of entries) {
    if (!index.has(entry.locale)) index.set(entry.locale, new Map());
    const byId = index.get(entry.locale)!;
    const earlier = byId.get(entry.id);
    if (!earlier || earlier.priority < entry.priority) byId.set(entry.id, entry);
    else if (earlier.priority === entry.priority) byId.set(entry.id, settle(earlier, entry, problems));
  }
  return index;
}
