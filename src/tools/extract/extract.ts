import { existsSync } from 'node:fs';
import type { LoadOptions } from '../../catalogs/types.js';
import { replaceFiles, targetOf } from '../replace-files.js';
import { scanSources } from '../source/scan-sources.js';
import { collectMessages, type FoundMessages } from './collect-messages.js';
import { withLock } from './lock.js';
import { type Merge, mergeMessages } from './merge-messages.js';
import { type ProjectPath, projectPathOf } from './project-path.js';
import { checkContent, checkPath, namespaceOf } from './source-catalog.js';
import { openTextFile } from './text-file.js';

export interface Extraction extends Merge {
  readonly files: number;
  readonly messages: number;
}

/** Under `namespaces`, shop.json takes only the ids that start with `shop.`, and without that prefix. */
function belongingIn(path: ProjectPath, messages: FoundMessages, options: LoadOptions): FoundMessages {
  const namespace = options.namespaces && namespaceOf(path, options);
  if (!namespace) return messages;
  const prefix = `${namespace}.`;
  return new Map(
    [...messages]
      .filter(([id]) => id.startsWith(prefix))
      .map(([id, found]) => [id.slice(prefix.length), found]),
  );
}

/** Writes the messages that some source code defines into the source locale's JSON catalog. */
export async function extractMessages(
  sources: readonly string[],
  out: string,
  options: LoadOptions,
): Promise<Extraction> {
  if (!/\.json$/i.test(out)) throw new Error(`extract writes JSON, so --out must end in .json: ${out}`);
  const target = await targetOf(out);
  const [path, targetPath] = [projectPathOf(out, sources), projectPathOf(target, sources)];
  // A symlink called en.json may lead to a translation, so its target is checked too, and decides.
  checkPath(out, path, options);
  const isKnownSource = checkPath(target, targetPath, options);
  const scan = scanSources(sources);
  const found = collectMessages(scan.uses);
  const messages = belongingIn(path, found.messages, options);

  return withLock(out, async () => {
    const file = await openTextFile(out);
    const original = file.text.trim() ? file.text : '{}\n';
    const merged = mergeMessages(messages, { path: out, text: original }, options);
    const { text, added, changed } = merged;
    if (!isKnownSource && file.text.trim()) await checkContent(out, targetPath, merged, options);
    const problems = [...scan.problems, ...found.problems, ...merged.problems];
    // A run that found only problems does not create an empty catalog.
    if (text !== original || (!existsSync(out) && !problems.length)) {
      await replaceFiles(new Map([[out, file.encode(text)]]), {
        isOwn: (bytes) => bytes.equals(file.bytes),
        refusal: 'changed while it was being read. Run the command again.',
      });
    }
    return { files: scan.files, messages: messages.size, added, changed, problems };
  });
}
