import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { placeOf } from '../../catalogs/locales/locale-from-path.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { replaceFiles } from '../replace-files.js';
import type { SourceProblem } from '../source/problem.js';
import { scanSources } from '../source/scan-sources.js';
import { CatalogEditor } from './catalog-editor.js';
import { collectMessages, type FoundMessage } from './collect-messages.js';
import { JsonEditor } from './json-editor.js';
import { findLostId, findMisreadings, readingOf } from './read-back.js';
import { openTextFile } from './text-file.js';

/** An entry that took the source's new text. Its translations may be out of date. */
export interface TextChange {
  readonly id: string;
  readonly from: string;
  readonly to: string;
}

export interface Extraction {
  readonly files: number;
  readonly messages: number;
  readonly added: readonly string[];
  readonly changed: readonly TextChange[];
  readonly problems: readonly SourceProblem[];
}

type Messages = ReadonlyMap<string, FoundMessage>;

/** Under `namespaces`, shop.json takes the ids below `shop`, and without that start. */
function belongingIn(out: string, messages: Messages, { namespaces }: LoadOptions): Messages {
  const { namespace } = placeOf(join(basename(dirname(resolve(out))), basename(out)));
  if (!namespaces || !namespace) return messages;
  const prefix = `${namespace}.`;
  return new Map(
    [...messages]
      .filter(([id]) => id.startsWith(prefix))
      .map(([id, found]) => [id.slice(prefix.length), found]),
  );
}

/** Gives a catalog's new text. Throws rather than give one that has lost an entry. */
function merge(
  messages: Messages,
  { path, text }: { path: string; text: string },
  options: LoadOptions,
): { text: string } & Pick<Extraction, 'added' | 'changed' | 'problems'> {
  const json = new JsonEditor(text, path);
  const before = readingOf(path, text, options);
  const newIds = new Set(messages.keys());
  const catalog = new CatalogEditor(json, { ids: before.ids, newIds, textKey: options.textKey });
  const written = new Map(messages);
  const added: string[] = [];
  const changed: TextChange[] = [];
  const problems: SourceProblem[] = before.problems.filter(({ code }) => code === 'ambiguous-format');
  for (const [id, found] of messages) {
    const outcome = catalog.set(id, found);
    if (outcome.kind === 'added') added.push(id);
    else if (outcome.kind === 'changed') changed.push({ id, from: outcome.oldText, to: found.text });
    else if (outcome.kind === 'blocked') {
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
  const after = readingOf(path, edited, options);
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

/** Writes the messages that some source code defines into a JSON catalog. */
export async function extract(
  sources: readonly string[],
  out: string,
  options: LoadOptions,
): Promise<Extraction> {
  if (!/\.json$/i.test(out)) throw new Error(`extract writes JSON, so --out must end in .json: ${out}`);
  const scan = scanSources(sources);
  const found = collectMessages(scan.uses);
  const messages = belongingIn(out, found.messages, options);
  const file = await openTextFile(out);
  const original = file.text.trim() ? file.text : '{}\n';
  const { text, added, changed, ...merged } = merge(messages, { path: out, text: original }, options);
  const problems = [...scan.problems, ...found.problems, ...merged.problems];
  // A run that found nothing but faults leaves no empty catalog behind.
  if (text !== original || (!existsSync(out) && !problems.length))
    await replaceFiles(new Map([[out, file.encode(text)]]));
  return { files: scan.files, messages: messages.size, added, changed, problems };
}
