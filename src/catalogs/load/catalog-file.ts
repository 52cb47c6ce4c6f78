import type { FormatReader } from '../formats/reader.js';
import type { PathInfo } from '../locales/locale-from-path.js';
import type { CatalogProblem, LoadOptions } from '../types.js';

export const MAX_FILE_SIZE = 50_000_000;

export interface CatalogFile {
  readonly path: string;
  /** The absolute path, where that is known. */
  readonly fullPath?: string;
  readonly content: string | Uint8Array;
  readonly reader: FormatReader;
  readonly pathInfo: PathInfo;
  /** The user named this file itself, so it is an error if the file is no catalog. */
  readonly isNamed: boolean;
  /** The text of the nearest file named by the reader's `settingsName`. */
  readonly settings?: string;
}

export const fileProblem = (
  code: CatalogProblem['code'],
  file: string,
  message: string,
  line = 1,
): CatalogProblem => ({ code, severity: 'error', message, file, line });

export const fileWarning: typeof fileProblem = (...details) => ({
  ...fileProblem(...details),
  severity: 'warning',
});

export const tooLarge = (file: string): CatalogProblem =>
  fileProblem('limit', file, `The file is over ${MAX_FILE_SIZE / 1e6} MB. Split it.`);

export const hasLocale = (pathInfo: PathInfo, options: LoadOptions): boolean =>
  Boolean(pathInfo.locale || pathInfo.isBase || options.locale);
