import type { Assembled } from '../../catalogs/load/assemble.js';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import type { SourceProblem } from './problem.js';
import type { Scan } from './scan-sources.js';

type IdPredicate = (id: string) => boolean;

function startsWithAny(starts: readonly string[]): IdPredicate {
  const known = new Set(starts);
  const lengths = [...new Set(starts.map(({ length }) => length))];
  return (id) => lengths.some((length) => known.has(id.slice(0, length)));
}

/** Whether some strings could make up an id: whole, as the start of a template, or as a prefix and the rest. */
function composableFrom(strings: ReadonlySet<string>): IdPredicate {
  const isStarted = startsWithAny([...strings].filter((text) => /[\p{L}\p{N}][._:/-]$/u.test(text)));
  const isInSource: IdPredicate = (id) => strings.has(id) || isStarted(id);
  return (id) =>
    isInSource(id) ||
    [...id.matchAll(/\.(?=\S)/g)].some(
      ({ index }) => strings.has(id.slice(0, index)) && isInSource(id.slice(index + 1)),
    );
}

/** Whether the source asks for an id, or may. */
function askedForIn({ uses, dynamicUses, strings }: Scan): IdPredicate {
  const named = new Set(uses.filter(({ id }) => id.isWhole).map(({ id }) => id.text));
  const starts = dynamicUses.map(({ start }) => start);
  const isBelowStart = startsWithAny(starts.filter(Boolean));
  // Most apps have an id with no fixed start somewhere. Were it a use of every id, nothing would ever be reported.
  const isInSource = starts.includes('') ? composableFrom(strings) : undefined;
  return (id) => named.has(id) || isBelowStart(id) || (isInSource?.(id) ?? false);
}

/** The list that `planets.3` is an item of, or else the id itself. */
const listOf = (id: string): string => id.replace(/\.\d+$/, '');

/** The warnings for the entries that no source asks for, and no message in use takes in. */
export function findUnused(
  entries: ReadonlyMap<string, FileEntry>,
  references: Assembled['references'],
  scan: Scan,
): SourceProblem[] {
  const isAskedFor = askedForIn(scan);
  const ids = [...entries.keys()];
  const isItem: IdPredicate = (id) => entries.has(`${listOf(id)}.0`);
  // An item cannot go without moving those after it, so a list is used as a whole.
  const lists = new Set(
    ids.filter((id) => isItem(id) && (isAskedFor(id) || isAskedFor(listOf(id)))).map(listOf),
  );
  const used = new Set(
    [...ids, ...references.keys()].filter((id) => isAskedFor(id) || lists.has(listOf(id))),
  );
  for (const id of used) for (const target of references.get(id) ?? []) used.add(target);

  const dynamicUse = scan.dynamicUses.find(({ start }) => !start);
  const message = dynamicUse
    ? `No string in the source spells this id. Remove the message, unless it is used by way of ${dynamicUse.file}:${dynamicUse.line}.`
    : 'The source does not use this id. Remove the message.';
  // i18next's bare key is made from its forms, which the source may name one by one.
  return [...entries.values()]
    .filter(({ id, forms }) => !used.has(id) && !forms?.some((form) => used.has(form)))
    .map(({ id, locale, file, line }) => ({
      code: 'unused-message',
      severity: 'warning',
      message,
      id,
      locale,
      file,
      line,
    }));
}
