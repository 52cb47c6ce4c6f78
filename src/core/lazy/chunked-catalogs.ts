import type { Feature } from '../seams.js';
import { mapValues } from '../support/objects.js';
import { type Download, retryingImport } from './download.js';
import { fromDownloads } from './from-downloads.js';
import type { LazyCatalogs } from './loader.js';
import { type PackedCatalog, unpackCatalog } from './packed-catalog.js';

/** What a chunk exports: its messages by locale. */
export type Chunk = Readonly<Record<string, PackedCatalog>>;

/** What is known of a chunk before it loads. */
export type ChunkOutline = Pick<Download, 'locale' | 'holds' | 'isComplete'>;

type ImportChunk = () => Promise<{ default: Chunk }>;

/** Makes the lazy catalogs of a `./folder?lazy` import. The generated module imports this file by its path. */
export function chunkedCatalogs(
  chunks: readonly (readonly [ChunkOutline, ImportChunk])[],
  features: readonly Feature[],
): LazyCatalogs {
  return fromDownloads(
    chunks.map(([outline, importChunk]) => {
      const load = retryingImport(importChunk);
      const fetch: Download['fetch'] = async () => mapValues((await load()).default, unpackCatalog);
      return { ...outline, fetch, state: { status: 'idle' } };
    }),
    features,
  );
}
