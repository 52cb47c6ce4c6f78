import type { CompiledMessage } from '../model/template.js';
import { memoize } from '../support/memoize.js';
import { isObject, own } from '../support/objects.js';
import type { Defaults } from './options.js';

export const isCompiled = (entry: unknown): entry is CompiledMessage =>
  isObject(entry) && typeof entry.version === 'number';

/** The message that a catalog's member is, unless it is a group. FormatJS and `extract` keep a text beside its description. */
export function messageIn(member: unknown): string | CompiledMessage | undefined {
  if (typeof member === 'string' || isCompiled(member)) return member;
  const described = isObject(member) && own(member, 'defaultMessage');
  return typeof described === 'string' ? described : undefined;
}

/** Each way to cut an id at a dot. A key that was cut afresh is several times slower to look up. */
const cutsOf = /* @__PURE__ */ memoize(
  (id) =>
    Array.from(id.matchAll(/\./g), ({ index }) => ({ head: id.slice(0, index), rest: id.slice(index + 1) })),
  2_000_000,
);

/** Finds `a.b.c` under a flat key, in nested objects, or in any mix of the two. */
export function findEntry(group: unknown, id: string): string | CompiledMessage | undefined {
  if (!isObject(group)) return undefined;
  const message = messageIn(own(group, id));
  if (message !== undefined) return message;
  for (const { head, rest } of cutsOf(id)) {
    const nested = findEntry(own(group, head), rest);
    if (nested !== undefined) return nested;
  }
  return undefined;
}

/** Whether an entry is a text to show. An empty one counts as missing, unless it is to be kept. */
export const counts = (entry: string | CompiledMessage | undefined, { keepEmpty }: Defaults): boolean =>
  entry !== undefined && (keepEmpty || (typeof entry === 'string' ? entry : entry.nodes)?.length !== 0);

/** The value `context`, as the end of an id. A getter that throws is reported where a message asks for it. */
export function contextSuffix(values: unknown): string | undefined {
  try {
    const context = (values as { context?: unknown } | undefined)?.context;
    return typeof context === 'string' || typeof context === 'number' ? `_${context}` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * In i18next a context leads from `dialog` to `dialog_edit`, though there is no `dialog`. Only a caller tells that
 * from `sign_in`, so it cannot be compiled. A message that is there picks among its contexts itself, but for those
 * that are spelled like its plural forms.
 */
export function findInContext(
  catalog: unknown,
  id: string,
  suffix: string | undefined,
): string | CompiledMessage | undefined {
  const entry = findEntry(catalog, id);
  const variant = suffix && findEntry(catalog, id + suffix);
  if (!isCompiled(variant)) return entry;
  const isPluralForm = variant.formOf === id && !suffix!.includes('male');
  return isPluralForm || !entry ? variant : entry;
}
