import { fingerprint } from '../../model/raw-message.js';
import { groupBy } from '../../support/group-by.js';
import type { FileEntries } from '../reader.js';

/** A name for each module: the folders that tell it from the others, such as `app` in `app/src/main/res`. */
function namesOf(modules: readonly string[]): Map<string, string> {
  const paths = modules.map((module) => module.split('/'));
  const isShared = (at: number): boolean =>
    paths.every((path) => path.length > 1 && path.at(at) === paths[0]!.at(at));
  while (isShared(0)) for (const path of paths) path.shift();
  while (isShared(-1)) for (const path of paths) path.pop();
  return new Map(modules.map((module, index) => [module, paths[index]!.join('.')]));
}

/**
 * Every Android module calls its file strings.xml, so the file's name does not keep their ids apart. An id that has
 * different texts in two modules is prefixed with its module's name too.
 */
export function qualifyCollisions(sets: readonly FileEntries[]): readonly FileEntries[] {
  const modules = [...new Set(sets.filter(({ entries }) => entries.length).map(({ file }) => file.module))];
  if (modules.length < 2) return sets;
  const placed = sets.flatMap(({ file, entries }) => {
    const locale = file.localeOf();
    return entries.map((entry) => ({ id: file.prefix + entry.id, locale, module: file.module, entry }));
  });
  const colliding = new Set<string>();
  for (const rivals of groupBy(placed, ({ locale, id }) => `${locale} ${id}`).values()) {
    if (rivals.length < 2) continue;
    const differIn = (aspect: (rival: (typeof placed)[number]) => string): boolean =>
      new Set(rivals.map(aspect)).size > 1;
    // The same reference may resolve to a different text in each module.
    const mayDiffer =
      rivals.some(({ entry }) => 'reference' in entry.raw) || differIn(({ entry }) => fingerprint(entry.raw));
    if (differIn(({ module }) => module) && mayDiffer) colliding.add(rivals[0]!.id);
  }
  const names = namesOf(modules);
  return sets.map(({ file, entries }) => ({
    file,
    entries: entries.map((entry) =>
      colliding.has(file.prefix + entry.id) ? { ...entry, qualifier: names.get(file.module) } : entry,
    ),
  }));
}
