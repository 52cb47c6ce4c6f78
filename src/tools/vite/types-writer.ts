import { resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { causeOf } from '../../core/problems/report.js';
import { printable } from '../printable.js';
import { type TypesOptions, writeTypes } from '../types/write-types.js';
import { toPosix } from './find-path.js';

/** Keeps the declaration file of the `types` option up to date. */
export class TypesWriter {
  /** The catalogs' file or folder. */
  readonly from: string;
  readonly #options: TypesOptions;
  readonly #logger: ResolvedConfig['logger'];
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: TypesOptions, { root, logger }: ResolvedConfig) {
    this.from = toPosix(resolve(root, options.from));
    this.#options = { ...options, from: this.from, out: resolve(root, options.out) };
    this.#logger = logger;
  }

  /** Writes are queued, so that an older one never overwrites a newer one. */
  write(): Promise<unknown> {
    const write = (): Promise<unknown> =>
      writeTypes(this.#options).catch((error: unknown) => {
        throw new Error(printable(causeOf(error)));
      });
    this.#last = this.#last.then(write, write);
    return this.#last;
  }

  /** For the dev server, which a half-edited catalog must not stop. The last good types stay. */
  writeOrWarn(): Promise<unknown> {
    return this.write().catch((error: unknown) =>
      this.#logger.warn(`[richtext-intl] The types were not written. ${causeOf(error)}`),
    );
  }
}
