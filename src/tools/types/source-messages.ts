import { basename, extname } from 'node:path';
import type { Assembled } from '../../catalogs/load/assemble.js';
import { keyAsMessage } from '../../catalogs/check/originals.js';
import { showsCount } from '../../catalogs/formats/i18next/markers.js';
import { variantsByStem } from '../../catalogs/formats/i18next/variants.js';
import { allEntries } from '../../catalogs/load/merge.js';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import { sourceTextOf } from '../../catalogs/model/source-text.js';
import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { TemplateNode } from '../../core/model/template.js';
import { own } from '../../core/support/objects.js';

export interface SourceMessage {
  readonly id: string;
  /** The text as it is written in the catalog file. */
  readonly text: string;
  /** Absent when the text is empty or does not parse. The id is still declared, so its uses cause no more errors. */
  readonly nodes: readonly TemplateNode[] | undefined;
  /** By i18next context, the messages that the context selects, unless `nodes` already choose among them. */
  readonly contexts?: ReadonlyMap<string, readonly TemplateNode[]>;
}

/** The messages that a reader of the source locale gets, in the order of their ids. */
export function sourceMessages({ catalogs, entries }: Assembled, locale: string): SourceMessage[] {
  const messages = new Map<string, SourceMessage>();
  for (const message of keysAsSources(entries, locale)) messages.set(message.id, message);
  const lineage = localeInfoOf(locale)?.lineage.toReversed() ?? [];
  for (const tag of lineage) {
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
  const all = lineage.flatMap((tag) => [...(entries.get(tag)?.values() ?? [])]);
  for (const stem of stemsWithContexts(all, messages)) messages.set(stem.id, stem);
  return [...messages.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** The ids that exist only with i18next's `context`: `dialog`, for the keys `dialog_add` and `dialog_edit`. */
function stemsWithContexts(
  entries: readonly FileEntry[],
  messages: ReadonlyMap<string, SourceMessage>,
): SourceMessage[] {
  const withBareKey = new Set(
    entries.filter(({ id, forms }) => forms?.includes(id) && messages.get(id)?.nodes).map(({ id }) => id),
  );
  return Array.from(variantsByStem(entries, 'id')).flatMap(([id, variants]) => {
    const all = variants.map((variant) => ({ ...variant, ...messages.get(variant.entry.id)! }));
    const isPlural = all.some(({ isForm, text }) => isForm && showsCount(text));
    const open = all.filter(({ isForm, entry, nodes }) => {
      const isPicked = isForm ? isPlural : withBareKey.has(id) || entry.formOf !== undefined;
      return nodes && !isPicked;
    });
    if (!open.length) return [];
    const contexts = new Map(open.map(({ context, nodes }) => [context, nodes!]));
    return { text: open[0]!.text, nodes: undefined, ...messages.get(id), id, contexts };
  });
}

/**
 * Treats the keys of a `.strings` table as source texts. Apple's apps often have an empty table in the source locale,
 * or none. If the source locale has at least half of a table's keys, the other keys are taken to be obsolete instead.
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
