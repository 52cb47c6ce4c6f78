import type { CatalogProblem } from '../catalogs/types.js';
import { printable } from './printable.js';

/** A problem from any command, so its code may be any string. */
export interface PrintedProblem extends Omit<CatalogProblem, 'code'> {
  code: string;
}

const MAX_ID_LENGTH = 60;

/** Formats a problem as one line. The line starts with `file:line`, which editors and terminals turn into a link. */
export function formatProblem({ file, line, severity, code, id, locale, message }: PrintedProblem): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  const shortId = id && id.length > MAX_ID_LENGTH ? `${id.slice(0, MAX_ID_LENGTH - 1)}…` : id;
  const subject = shortId === undefined ? '' : ` "${shortId}"${locale ? ` (${locale})` : ''}`;
  return printable(`${place}${severity} ${code}${subject}: ${message}`);
}
