import type { CatalogProblem } from '../catalogs/types.js';

// A file's own text must not be able to drive the terminal.
const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (sign) => JSON.stringify(sign).slice(1, -1));

/** One line that starts with `file:line`, which editors and terminals make a link of. */
export function formatProblem({
  file,
  line,
  severity,
  code,
  id,
  locale,
  message,
}: Omit<CatalogProblem, 'code'> & { code: string }): string {
  const subject =
    id === undefined
      ? ''
      : ` "${id.length > 60 ? `${id.slice(0, 59)}…` : id}"${locale ? ` (${locale})` : ''}`;
  return printable(`${file}:${line}: ${severity} ${code}${subject}: ${message}`);
}
