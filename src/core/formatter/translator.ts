import type { FoundId } from '../infer/message-types.js';
import type { Translator } from '../infer/translator.js';
import { counts, findEntry } from '../look-up/find-entry.js';
import type { Options } from '../look-up/options.js';
import { resolveMessage } from '../look-up/resolve-message.js';
import { type Scope, sourcesOf } from '../look-up/scope.js';
import type { Values } from '../model/values.js';
import type { Resolved } from '../seams.js';
import { memoize } from '../support/memoize.js';
import { plainTextFor } from './plain-text.js';
import { renderMessage, renderText, selfContained } from './render-message.js';

export function translatorFor<Prefix extends string | undefined>(
  scope: Scope,
  prefix: Prefix | undefined,
): Translator<Prefix> {
  // A string that was just joined is slow to look up.
  const fullId = prefix ? memoize((id) => `${prefix}.${id}`, 1_000_000) : (id: string) => id;
  const resolve = (id: string, values?: Values, options?: Options): Resolved =>
    resolveMessage(scope, { ...options, id: fullId(id), values });
  const plainText = plainTextFor(scope, prefix, fullId);
  function t(id: string, values?: Values, options?: Options): string {
    const plain = options ? undefined : plainText(id, values);
    return plain ?? renderText(resolve(id, values, options));
  }
  t.rich = (id: string, values?: Values, options?: Options) =>
    selfContained(renderMessage(resolve(id, values, options)));
  t.has = (id: string): id is FoundId => hasMessage(scope, fullId(id));
  return t;
}

export const hasMessage = (scope: Scope, id: string): boolean =>
  sourcesOf(scope).some(
    ({ catalog, library }) => library?.has(id) ?? counts(findEntry(catalog, `${id}`), scope.options),
  );
