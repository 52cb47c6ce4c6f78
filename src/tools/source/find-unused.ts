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

/**
 * Makes a test of whether code could build an id from `strings`: one string is the id, or a prefix such as `status.`,
 * or two of them join with a dot, as a `t`'s prefix and its key do.
 */
function composableFrom(strings: ReadonlySet<string>): IdPredicate {
  const isStarted = startsWithAny([...strings].filter((text) => /[\p{L}\p{N}][._:/-]$/u.test(text)));
  const isInSource: IdPredicate = (id) => strings.has(id) || isStarted(id);
  return (id) =>
    isInSource(id) ||
    [...id.matchAll(/\.(?=\S)/g)].some(
      ({ index }) => strings.has(id.slice(0, index)) && isInSource(id.slice(index + 1)),
    );
}

/** Makes a test of whether the source may ask for an id. */
function askedForIn({ uses, dynamicUses, strings }: Scan): IdPredicate {
  const named = new Set(uses.filter(({ id }) => id.isWhole).map(({ id }) => id.text));
  const starts = dynamicUses.map(({ start }) => start);
  const isBelowStart = startsWithAny(starts.filter(Boolean));
  // Most apps have a wholly computed id somewhere. If that counted as a use of every id, nothing would ever be
  // reported. So it counts only for the ids that the source's strings can form.
  const isInSource = starts.includes('') ? composableFrom(strings) : undefined;
  return (id) => named.has(id) || isBelowStart(id) || (isInSource?.(id) ?? false);
}

/** The list that `planets.3` is an item of, or else the id itself. */
const listOf = (id: string): string => id.replace(/\.\d+$/, '');

/** Reports each entry that neither the source nor a message in use refers to. */
export function findUnused(
  entries: ReadonlyMap<string, FileEntry>,
  references: Assembled['references'],
  scan: Scan,
): SourceProblem[] {
  const isAskedFor = askedForIn(scan);
  const ids = [...entries.keys()];
  const isItem: IdPredicate = (id) => entries.has(`${listOf(id)}.0`);
  // Removing an item would renumber the later ones, so a list counts as used when any of its items is.
  const lists = new Set(
    ids.filter((id) => isItem(id) && (isAskedFor(id) || isAskedFor(listOf(id)))).map(listOf),
  );
  const used = new Set(
    [...ids, ...references.keys()].filter((id) => isAskedFor(id) || lists.has(listOf(id))),
  );
  for (const id of used) for (const target of references.get(id) ?? []) used.add(target);

  const dynamicUse = scan.dynamicUses.find(({ start }) => !start);
  const message = dynamicUse
    ? `No string in the source matches this id. Remove the message, unless the id is computed through ${dynamicUse.file}:${dynamicUse.line}.`
    : 'The source does not use this id. Remove the message.';
  // An i18next plural such as `files` is used if the source names one of its forms, such as `files_one`.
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
