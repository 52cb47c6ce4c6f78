import { messageMembersOf, statedTextKey, wrappingOf } from '../../catalogs/formats/json/wrappers.js';
import type { LoadOptions } from '../../catalogs/types.js';
import type { SourceProblem } from '../source/problem.js';
import { CatalogEditor } from './catalog-editor.js';
import type { FoundMessages } from './collect-messages.js';
import { JsonEditor } from './json-editor.js';
import { findLostId, findMisreadings, type ReadBack, readBack } from './read-back.js';

/** An entry whose text was replaced by the code's. Its translations may be out of date. */
export interface TextChange {
  readonly id: string;
  readonly from: string;
  readonly to: string;
}

export interface Merge {
  readonly added: readonly string[];
  readonly changed: readonly TextChange[];
  readonly problems: readonly SourceProblem[];
}

interface CatalogText {
  readonly path: string;
  readonly text: string;
}

export interface EditedCatalog extends Merge {
  readonly text: string;
  /** The id of a number or a boolean in the file, which suggests that the file is no catalog. */
  readonly setting: string | undefined;
}

function edit(
  messages: FoundMessages,
  { path, text }: CatalogText,
  before: ReadBack,
  { textKey }: LoadOptions,
): EditedCatalog & { written: FoundMessages } {
  const json = new JsonEditor(text, path);
  const root = json.root.value;
  const wrapping = wrappingOf(messageMembersOf(root), textKey ?? statedTextKey(path, root));
  const catalog = new CatalogEditor(json, { wrapping, newIds: messages, textKey });
  const written = new Map(messages);
  const added: string[] = [];
  const changed: TextChange[] = [];
  const problems: SourceProblem[] = before.problems.filter(({ code }) => code === 'ambiguous-format');
  for (const [id, found] of messages) {
    const placement = catalog.set(id, found);
    if (placement.kind === 'added') added.push(id);
    else if (placement.kind === 'changed') changed.push({ id, from: placement.oldText, to: found.text });
    else if (placement.kind === 'blocked') {
      written.delete(id);
      const { file, line } = found;
      const message = `The id names a group of messages in ${path}. Give this message another id.`;
      problems.push({ code: 'duplicate-id', severity: 'error', message, id, file, line });
    }
  }
  return { text: json.toString(), added, changed, problems, written, setting: catalog.findSetting() };
}

/** Returns a catalog's new text. Throws if the loader could no longer read one of its entries. */
export function mergeMessages(
  messages: FoundMessages,
  catalog: CatalogText,
  options: LoadOptions,
): EditedCatalog {
  const { path } = catalog;
  const before = readBack(path, catalog.text, options);
  if (before.isCompiled)
    throw new Error(`${path} is a compiled catalog. Give --out the file that it was compiled from.`);
  // The editor's tree is freed when `edit` returns, before the loader builds another.
  const { written, ...edited } = edit(messages, catalog, before, options);
  const after = edited.text === catalog.text ? before : readBack(path, edited.text, options);
  const lost = findLostId(before, after, written);
  if (lost !== undefined) {
    throw new Error(
      `${path} was left as it is: with the new messages, "${lost}" could not be read from it. Name its format with --placeholders or --text-key.`,
    );
  }
  return { ...edited, problems: [...edited.problems, ...findMisreadings(written, after, options)] };
}
