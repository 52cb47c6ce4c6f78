import { outlineOf } from '../../catalogs/check/outline.js';
import type { CompiledCatalogs } from '../../catalogs/types.js';
import type { ChunkOutline } from '../../core/lazy/chunked-catalogs.js';
import { servingCatalogs } from '../../core/locale/serving-catalogs.js';
import type { CompiledMessage, MessageFormat } from '../../core/model/template.js';
import { addTo, type OneOrMany, own } from '../../core/support/objects.js';

/** The catalogs behind `?lazy`, and the fallback that each locale's chunk is filled from. */
export interface LazyFolder {
  readonly catalogs: CompiledCatalogs;
  readonly fallbackLocale: OneOrMany<string>;
}

type MessagesById = Map<string, CompiledMessage>;

const isPlain = ({ nodes }: CompiledMessage): boolean => nodes.every((node) => typeof node === 'string');

/** Whether a reader may fall back to `later`: `earlier` is empty, or needs a value that `later` does not. */
function mayFallBack(earlier: CompiledMessage, later: CompiledMessage): boolean {
  if (isPlain(earlier)) return !earlier.nodes.length;
  const { args } = outlineOf(later.nodes);
  return [...outlineOf(earlier.nodes).args].some(
    ([name, { isShown, isOptional }]) => (isShown || !isOptional) && !args.has(name),
  );
}

/** A locale's chunk: for that locale and each of its fallbacks, the messages that a reader can reach. */
export function chunkOf(locale: string, { catalogs, fallbackLocale }: LazyFolder): Map<string, MessagesById> {
  const order = new Set([locale, ...servingCatalogs(locale, fallbackLocale, Object.keys(catalogs))]);
  const earlier = new Map<string, CompiledMessage[]>();
  const chunk = new Map<string, MessagesById>();
  for (const each of order) {
    const reached = Object.entries(own(catalogs, each) ?? {}).filter(
      ([id, message]) => earlier.get(id)?.every((text) => mayFallBack(text, message)) ?? true,
    );
    for (const [id, message] of reached) addTo(earlier, id, message);
    chunk.set(each, new Map(reached));
  }
  return chunk;
}

/** What the app must know of each chunk before loading it, to decide which chunks a reader needs. */
export function outlineChunks(folder: LazyFolder): ChunkOutline[] {
  const ids = new Set(Object.values(folder.catalogs).flatMap((catalog) => Object.keys(catalog)));
  return Object.keys(folder.catalogs).map((locale) => {
    const chunk = chunkOf(locale, folder);
    const isComplete = [...chunk].every(([each, { size }]) => size === (each === locale ? ids.size : 0));
    return { locale, holds: [...chunk.keys()], isComplete };
  });
}

const FEATURE_BY_FORMAT: Partial<Record<MessageFormat['kind'], 'dates' | 'printf'>> = {
  date: 'dates',
  time: 'dates',
  relative: 'dates',
  printf: 'printf',
};

/** The names of the features that some catalogs' messages use. */
export function featuresUsedIn(catalogs: CompiledCatalogs): string[] {
  const features = Object.values(catalogs)
    .flatMap((catalog) => Object.values(catalog))
    .flatMap((message) => (isPlain(message) ? [] : [...outlineOf(message.nodes).args.values()]))
    .flatMap(({ showings }) => showings)
    .flatMap(({ format }) => (format && FEATURE_BY_FORMAT[format.kind]) ?? []);
  return [...new Set(features)].sort();
}
