/** Pads the cells so that their columns line up. `alignsRight` is for numbers, and applies from the second column. */
export function formatTable(rows: readonly (readonly string[])[], alignsRight = false): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]!.length))) ?? [];
  const pad = (cell: string, column: number): string =>
    alignsRight && column ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}
