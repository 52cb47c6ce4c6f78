import { join } from 'node:path';
import type { Rollup } from 'vite';
import { toPosix } from './find-path.js';

/**
 * The bundler warns that it drops `'use client'` from each of the kit's components. The directive only matters to
 * a framework with server components, which reads it before it is dropped.
 */
export function isAboutOwnDirective({ code, id }: Rollup.RollupLog): boolean {
  const kitFolder = toPosix(join(import.meta.dirname, '../../'));
  return code === 'MODULE_LEVEL_DIRECTIVE' && toPosix(id ?? '').startsWith(kitFolder);
}
