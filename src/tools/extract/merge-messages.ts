import type { LoadOptions } from '../../catalogs/types.js';
import type { SourceProblem } from '../source/problem.js';
import { CatalogEditor } from './catalog-editor.js';
import type { FoundMessages } from './collect-messages.js';
import { JsonEditor } from './json-editor.js';
import { findLostId, findMisreadings, readBack } from './read-back.js';

/** An entry that took the source's new text. Its translations may be out of date. */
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

/** Gives a catalog's new text. Throws rather than give one that has lost an entry. */
export function mergeMessages(
  messages: FoundMessages,
  { path, text }: { path: string; text: string },
  options: LoadOptions,
): Merge & { text: string } {
  const json = new JsonEditor(text, path);
  const before = readBack(path, text, options);
  const newIds = new Set(messages.keys());
  const catalog = new CatalogEditor(json, { ids: before.ids, newIds, textKey: options.textKey });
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
      const message = `The id names a group of messages in ${path}. Give this message another id.`;
      problems.push({
        code: 'duplicate-id',
        severity: 'error',
        message,
        id,
        file: found.file,
        line: found.line,
      });
    }
  }

  const edited = json.toString();
  const after = readBack(path, edited, options);
  const lost = findLostId(before, after, written);
  if (lost !== undefined) {
    throw new Error(
      `${path} was left as it is: with the new messages, "${lost}" could not be read from it. Name its format with --placeholders or --text-key.`,
    );
  }
  return {
    text: edited,
    added,
    changed,
    problems: [...problems, ...findMisreadings(written, after, options)],
  };
}
