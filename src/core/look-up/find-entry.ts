import type { CompiledMessage } from '../model/template.js';
import { memoize } from '../support/memoize.js';
import { isObject, own } from '../support/objects.js';
import type { Defaults } from './options.js';

export const isCompiled = (entry: unknown): entry is CompiledMessage =>
  isObject(entry) && typeof entry.version === 'number';

/** A catalog's member as a message, or `undefined` for a group. FormatJS and `extract` write `{ defaultMessage }`. */
export function messageIn(member: unknown): string | CompiledMessage | undefined {
  if (typeof member === 'string' || isCompiled(member)) return member;
  const described = isObject(member) && own(member, 'defaultMessage');
  return typeof described === 'string' ? described : undefined;
}

/** Each way to split an id at a dot. Cached, because a freshly sliced string is slow as a property key. */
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

/** Whether an entry is a text to show. An empty text counts as missing, unless `keepEmpty` is set. */
export const isUsable = (entry: string | CompiledMessage | undefined, { keepEmpty }: Defaults): boolean =>
  entry !== undefined && (keepEmpty || (typeof entry === 'string' ? entry : entry.nodes)?.length !== 0);

/** The id suffix for the value `context`, such as `_edit`. A getter that throws is reported where it is shown. */
export function contextSuffix(values: unknown): string | undefined {
  try {
    const context = (values as { context?: unknown } | undefined)?.context;
    return typeof context === 'string' || typeof context === 'number' ? `_${context}` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Finds an id under i18next's `context`: `dialog` with the suffix `_edit` finds `dialog_edit` when there is no
 * `dialog`.
 * The compiler cannot do this, since only the call tells `dialog_edit` from a plain id such as `sign_in`. Where the
 * bare id exists, its compiled message selects among the contexts itself, except for a context that is spelled like one
 * of its plural forms, such as `other`.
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
