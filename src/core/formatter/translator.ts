import type { FoundId } from '../infer/message-types.js';
import type { Translator } from '../infer/translator.js';
import { findEntry, isUsable } from '../look-up/find-entry.js';
import type { Options } from '../look-up/options.js';
import { parserOf, resolveMessage } from '../look-up/resolve-message.js';
import { type Scope, sourcesOf } from '../look-up/scope.js';
import { FORMAT_VERSION, type TemplateNode } from '../model/template.js';
import type { Values } from '../model/values.js';
import type { Resolved } from '../seams.js';
import { memoize } from '../support/memoize.js';
import { isArray, isObject, own } from '../support/objects.js';
import { inOwnFragment, renderMessage, renderText } from './render-message.js';

export function translatorFor<Prefix extends string | undefined>(
  scope: Scope,
  prefix: Prefix | undefined,
): Translator<Prefix> {
  // The full ids are cached, because a freshly concatenated string is slow as a property key.
  const fullId = prefix ? memoize((id) => `${prefix}.${id}`, 1_000_000) : (id: string) => id;
  const resolve = (id: string, values?: Values, options?: Options): Resolved =>
    resolveMessage(scope, { ...options, id: fullId(id), values });
  const plainText = plainTextFor(scope, prefix, fullId);
  function t(id: string, values?: Values, options?: Options): string {
    const plain = options ? undefined : plainText(id, values);
    return plain ?? renderText(resolve(id, values, options));
  }
  t.rich = (id: string, values?: Values, options?: Options) =>
    inOwnFragment(renderMessage(resolve(id, values, options)));
  t.has = (id: string): id is FoundId => hasMessage(scope, fullId(id));
  return t;
}

export const hasMessage = (scope: Scope, id: string): boolean =>
  sourcesOf(scope).some(
    ({ catalog, library }) => library?.has(id) ?? isUsable(findEntry(catalog, `${id}`), scope.options),
  );

/** The nested object that holds the ids under a prefix, or `undefined` if a dotted key has that prefix too. */
function groupAt(catalog: unknown, prefix: string): unknown {
  let group = catalog;
  for (const step of prefix.split('.')) {
    if (!isObject(group) || !Object.hasOwn(group, step)) return undefined;
    if (Object.keys(group).some((key) => key.startsWith(`${step}.`))) return undefined;
    group = group[step];
  }
  return group;
}

/**
 * The fast path of `t`, for messages that are only text and string values. For any other message, and for any error,
 * the function gives `undefined`, and `t` runs the whole pipeline. Without the fast path `t` takes over twice as long.
 * A property test checks that both give the same results.
 */
function plainTextFor(
  scope: Scope,
  prefix: string | undefined,
  fullId: (id: string) => string,
): (id: string, values: unknown) => string | undefined {
  if (scope.theme.rewrites || scope.options.isolate || scope.features.watcher) return () => undefined;
  const parser = parserOf(scope);
  const places = sourcesOf(scope).map(({ catalog, library }) => ({
    catalog,
    library,
    group: prefix && groupAt(catalog, prefix),
  }));
  return (id, values) => {
    if (isArray(values)) return undefined;
    try {
      if (isObject(values) && 'context' in values) return undefined;
      for (const { catalog, library, group } of places) {
        if (library) break;
        const entry = group ? findEntry(group, id) : findEntry(catalog, fullId(id));
        if (entry === undefined) continue;
        const { version, nodes } =
          typeof entry === 'string' ? parser.parse(entry, scope.options, 'object', catalog) : entry;
        return version <= FORMAT_VERSION && nodes.length ? join(nodes, values, scope) : undefined;
      }
    } catch {
      // The whole pipeline will meet the same error, and report it.
    }
    return undefined;
  };
}

function join(nodes: readonly TemplateNode[], values: unknown, { theme }: Scope): string | undefined {
  let text = '';
  for (const node of nodes) {
    if (typeof node === 'string') text += node;
    else {
      if (node.type !== 'argument' || node.format || theme.arg(node.name)?.format) return undefined;
      const value = isObject(values) ? own(values, node.name) : undefined;
      if (typeof value !== 'string') return undefined;
      text += value;
    }
  }
  return text;
}
