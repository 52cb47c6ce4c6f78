import { basename, extname } from 'node:path';
import type { Assembled } from '../../catalogs/load/assemble.js';
import { keyAsMessage } from '../../catalogs/check/originals.js';
import { allEntries } from '../../catalogs/load/merge.js';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import { sourceTextOf } from '../../catalogs/model/source-text.js';
import { languageOf } from '../../core/locale/language.js';
import type { TemplateNode } from '../../core/model/template.js';
import { own } from '../../core/support/objects.js';

export interface SourceMessage {
  readonly id: string;
  /** As its file has it. */
  readonly text: string;
  /** Absent when the text is empty or does not parse. The id is declared even so: one fault makes one error. */
  readonly nodes: readonly TemplateNode[] | undefined;
}

/** The messages that a reader of the source locale gets, in the order of their ids. */
export function sourceMessages({ catalogs, entries }: Assembled, locale: string): SourceMessage[] {
  const messages = new Map<string, SourceMessage>();
  for (const message of keysAsSources(entries, locale)) messages.set(message.id, message);
  for (const tag of languageOf(locale)?.lineage.toReversed() ?? []) {
    const ids = new Set([...(entries.get(tag)?.keys() ?? []), ...Object.keys(catalogs[tag] ?? {})]);
    for (const id of ids) {
      const entry = entries.get(tag)?.get(id);
      messages.set(id, {
        id,
        text: (entry && sourceTextOf(entry)) ?? '',
        nodes: own(catalogs[tag], id)?.nodes,
      });
    }
  }
  return [...messages.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/**
 * Apple's apps often have an empty `.strings` file in the source locale, or none, since each key is its own source
 * text. A source file that has most of its table's keys is taken to be complete, and the rest to be left over.
 */
function keysAsSources(entries: Assembled['entries'], locale: string): SourceMessage[] {
  const tables = new Map<string, Map<string, FileEntry>>();
  for (const entry of allEntries(entries)) {
    if (extname(entry.file) !== '.strings') continue;
    const name = basename(entry.file);
    tables.set(name, (tables.get(name) ?? new Map<string, FileEntry>()).set(entry.id, entry));
  }
  return [...tables.values()].flatMap((table) => {
    const lacking = [...table.values()].filter(({ id }) => !entries.get(locale)?.has(id));
    return lacking.length > table.size / 2 ? lacking.map(keyAsSource) : [];
  });
}

const keyAsSource = ({ id, key }: FileEntry): SourceMessage => ({
  id,
  text: key,
  nodes: keyAsMessage(key)?.nodes,
});
