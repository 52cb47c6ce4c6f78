import type { EntriesById } from '../../catalogs/model/file-entry.js';
import { variantsByStem } from '../../catalogs/formats/i18next/variants.js';
import type { Assembled } from '../../catalogs/load/assemble.js';
import { allEntries } from '../../catalogs/load/merge.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import type { CheckOptions } from '../../catalogs/types.js';
import { findUnknown, knownIds } from './find-unknown.js';
import { findUnused } from './find-unused.js';
import { BRIDGES, otherLibraryIn, shippedLibraryIn } from './other-libraries.js';
import type { SourceProblem } from './problem.js';
import type { Use } from './read-module.js';
import type { Scan } from './scan-sources.js';
import { isLiteral } from './value.js';

/** One entry for each id: the source locale's if it has one, or else a translation's. */
function entriesById({ entries }: Assembled, source: string): EntriesById {
  const byId = new Map(entries.get(source));
  for (const entry of allEntries(entries)) if (!byId.has(entry.id)) byId.set(entry.id, entry);
  return byId;
}

/** With i18next's `context`, a call of `dialog` uses `dialog_add` and `dialog_edit`, and needs no key `dialog`. */
function followContexts(uses: readonly Use[], byId: EntriesById, known: ReadonlySet<string>): Use[] {
  const variants = variantsByStem(byId.values(), 'id');
  return uses.flatMap((use) => {
    const found = use.mayGiveContext && use.id.isWhole ? variants.get(use.id.text) : undefined;
    const ids = found?.map(({ entry }) => entry.id) ?? [];
    const others = ids.map((text) => ({ ...use, id: { ...use.id, text }, mayBeMissing: true }));
    return !known.has(use.id.text) && ids.some((id) => known.has(id)) ? others : [use, ...others];
  });
}

function findUncompiled({ uses, addsParser, packages }: Scan, { catalogs }: Assembled): SourceProblem[] {
  // The scanner cannot tell which provider is above a message, so `parser` anywhere in the app counts for every
  // message.
  if (addsParser || BRIDGES.some((bridge) => packages.has(bridge))) return [];
  const held = new Set(Object.values(catalogs).flatMap((catalog) => Object.keys(catalog)));
  return uses
    .filter(
      ({ hasParser, id, message }) => !hasParser && isLiteral(message) && id.isWhole && !held.has(id.text),
    )
    .map(({ id: { text: id }, file, line }) => ({
      code: 'uncompiled-message',
      severity: 'error',
      message: `richtext-intl/core and richtext-intl/runtime have no parser, and no catalog holds the message. ${id ? 'Run' : 'Give it an id, and run'} richtext-intl extract, or add the feature \`parser\`.`,
      ...(id && { id }),
      file,
      line,
    }));
}

/** Why unused messages cannot be told from used ones in this source. `undefined` when they can. */
function whyUnusedIsUnknown({ uses, dynamicUses, packages }: Scan): string | undefined {
  const library = otherLibraryIn(packages);
  if (library) return `the source also uses messages through ${library}`;
  return uses.length || dynamicUses.length ? undefined : 'the source asks richtext-intl for no message';
}

/** Compares the ids that some source code uses with those that the catalogs have. */
export function checkSources(
  scan: Scan,
  loaded: Assembled,
  { sourceLocale, library }: CheckOptions,
): { problems: SourceProblem[]; notes: string[] } {
  const source = sourceAmong([...loaded.entries.keys()], sourceLocale);
  const byId = entriesById(loaded, source);
  const known = knownIds(loaded, byId, source);
  const followed = { ...scan, uses: followContexts(scan.uses, byId, known) };
  const unseen = whyUnusedIsUnknown(scan);
  const problems = [
    ...scan.problems,
    ...findUnknown(followed, known, byId),
    ...findUncompiled(followed, loaded),
    ...(unseen ? [] : findUnused(byId, loaded.references, followed)),
  ];
  const notes = unseen ? [`Unused messages are not reported, since ${unseen}.`] : [];
  const shipped = library ? undefined : shippedLibraryIn(scan.packages);
  if (shipped)
    notes.push(
      `The app uses ${shipped}, which reads texts more strictly. Add --library ${shipped} to see what its readers get.`,
    );
  return { problems, notes };
}
