import { relative } from 'node:path';
import type { ResolvedConfig } from 'vite';
import type { FileEntry } from '../../catalogs/model/file-entry.js';
import { LOADER } from '../../core/lazy/loader.js';
import { type Written, WRITTEN_FILES, type WrittenFiles } from '../storybook/written/written.js';
import { toPosix } from './find-path.js';
import type { CatalogModule } from './module-id.js';
import { printData } from './print-modules.js';
import type { Imported } from './read-imported.js';

const printKey = ({ description }: symbol): string => `[Symbol.for(${JSON.stringify(description)})]`;

/** A plural that a file spreads over several entries has no one text. */
const toWritten = ({ raw, description }: FileEntry): Written => ({
  text: 'text' in raw ? raw.text : undefined,
  description,
});

function writtenFiles({ entries, problems }: Imported, root: string): WrittenFiles {
  const byId = (locale: ReadonlyMap<string, FileEntry>): Record<string, Written> =>
    Object.fromEntries(Array.from(locale, ([id, entry]) => [id, toWritten(entry)]));
  return {
    messages: Object.fromEntries(Array.from(entries, ([tag, locale]) => [tag, byId(locale)])),
    // A built Storybook is published, and should not tell where it was built.
    problems: problems.map(({ file, ...problem }) => ({
      ...problem,
      ...(file && { file: toPosix(relative(root, file)) }),
    })),
  };
}

/** In a Storybook, a line that keeps what the files said on a module's `catalogs`. An app gets nothing. */
export function printWritten(
  { kind }: CatalogModule,
  imported: Imported,
  { plugins, root }: Pick<ResolvedConfig, 'plugins' | 'root'>,
): string {
  if (kind === 'messages' || !plugins.some(({ name }) => name.startsWith('storybook:'))) return '';
  const catalogs = kind === 'lazy' ? `catalogs${printKey(LOADER)}.loaded` : 'catalogs';
  return `\n${catalogs}${printKey(WRITTEN_FILES)} = ${printData(writtenFiles(imported, root))};`;
}
