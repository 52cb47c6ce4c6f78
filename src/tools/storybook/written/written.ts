// Compiling drops what a reviewer needs: the texts as typed, their descriptions, and the messages that failed to parse.
// In a Storybook, the Vite plugin attaches those to the catalogs.

import type { CatalogProblem } from '../../../catalogs/types.js';
import { isCompiled, messageIn } from '../../../core/look-up/find-entry.js';
import type { Catalog, Catalogs } from '../../../core/look-up/options.js';
import { isObject, own } from '../../../core/support/objects.js';

/** A message as its file has it. */
export interface Written {
  readonly text?: string | undefined;
  readonly description?: string | undefined;
}

export interface WrittenFiles {
  /** By locale and id. */
  readonly messages: Readonly<Record<string, Readonly<Record<string, Written>>>>;
  readonly problems: readonly CatalogProblem[];
}

/** The key is a symbol because a spread of the catalogs copies it, and `Object.keys` does not list it as a locale. */
export const WRITTEN_FILES: unique symbol = /* @__PURE__ */ Symbol.for('richtext-intl.written');

export const writtenFilesOf = (catalogs: Catalogs): WrittenFiles | undefined =>
  (catalogs as { [WRITTEN_FILES]?: WrittenFiles })[WRITTEN_FILES];

function* writtenInGroup(group: Catalog, prefix: string): Generator<[string, Written]> {
  for (const [key, member] of Object.entries<unknown>(group)) {
    const message = messageIn(member);
    const description = isObject(member) ? own(member, 'description') : undefined;
    if (typeof message === 'string')
      yield [prefix + key, { text: message, ...(typeof description === 'string' && { description }) }];
    else if (isObject(member) && !isCompiled(member))
      yield* writtenInGroup(member as Catalog, `${prefix}${key}.`);
  }
}

/** One locale's messages as written, by id: the uncompiled strings, and the texts that the plugin attached. */
export function writtenIn(catalogs: Catalogs, locale: string): Map<string, Written> {
  const kept = own(writtenFilesOf(catalogs)?.messages, locale) ?? {};
  return new Map([...Object.entries(kept), ...writtenInGroup(own(catalogs, locale) ?? {}, '')]);
}
