import { assemble } from '../../catalogs/load/assemble.js';
import { outlineOf } from '../../catalogs/check/outline.js';
import { compileMessage } from '../../catalogs/compile/compile-message.js';
import { allEntries } from '../../catalogs/load/merge.js';
import { namedFile } from '../../catalogs/load/read-catalog.js';
import type { CatalogProblem, LoadOptions } from '../../catalogs/types.js';
import type { CompiledMessage } from '../../core/model/template.js';
import { RichTextError } from '../../core/problems/problem.js';
import type { SourceProblem } from '../source/problem.js';
import type { FoundMessages } from './collect-messages.js';

/** A catalog file as the loader sees it. */
export interface ReadBack {
  readonly ids: ReadonlySet<string>;
  readonly messages: ReadonlyMap<string, CompiledMessage>;
  readonly problems: readonly CatalogProblem[];
}

/** Throws for a compiled catalog. */
export function readBack(path: string, text: string, options: LoadOptions): ReadBack {
  const { catalogs, entries, problems } = assemble(namedFile(path, text, []), {
    ...options,
    namespaces: false,
  });
  const all = allEntries(entries);
  if (all.some(({ raw }) => 'compiled' in raw))
    throw new Error(`${path} is a compiled catalog. Give --out the file that it was compiled from.`);
  const messages = new Map(Object.values(catalogs).flatMap((catalog) => Object.entries(catalog)));
  return { ids: new Set(all.map(({ id }) => id)), messages, problems };
}

/** The loader tells a file's format by its entries, so new ones could change how it reads the old. */
export function findLostId(
  before: ReadBack,
  after: ReadBack,
  written: ReadonlyMap<string, unknown>,
): string | undefined {
  return (
    [...before.ids, ...written.keys()].find((id) => !after.ids.has(id)) ??
    [...before.messages.keys()].find((id) => !after.messages.has(id) && !written.has(id))
  );
}

/** A placeholder of the message that is only text in the catalog's syntax, as `%@` is in ICU. */
function findLostPlaceholder(
  text: string,
  stored: CompiledMessage,
  { markup }: LoadOptions,
): string | undefined {
  try {
    const { args } = outlineOf(stored.nodes);
    const own = outlineOf(compileMessage(text, { markup }).nodes).args;
    return [...own].find(([name]) => !args.has(name))?.[1].source;
  } catch (error) {
    // The text is in the catalog's own syntax, then.
    if (error instanceof RichTextError) return undefined;
    throw error;
  }
}

/** Warns, at its place in the source, of each written message that will not show as it should. */
export function findMisreadings(
  written: FoundMessages,
  after: ReadBack,
  options: LoadOptions,
): SourceProblem[] {
  const faults = new Map(after.problems.map((problem) => [problem.id, problem]));
  return [...written].flatMap(([id, { text, file, line }]) => {
    const about = { severity: 'warning', id, file, line } as const;
    const stored = after.messages.get(id);
    const fault = faults.get(id);
    if (!stored) return fault ? { code: fault.code, message: fault.message, ...about } : [];
    const lost = options.placeholders !== 'none' && findLostPlaceholder(text, stored, options);
    const message = `The catalog reads ${lost} as text. Write it in the catalog's syntax, or set --placeholders.`;
    return lost ? { code: 'unsupported', message, ...about } : [];
  });
}
