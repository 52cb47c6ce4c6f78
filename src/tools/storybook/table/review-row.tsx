'use client';

import type { ReactElement } from 'react';
import { servingCatalogs } from '../../../core/locale/serving-catalogs.js';
import type { CompiledMessage } from '../../../core/model/template.js';
import { sampleValuesOf } from '../samples/sample-values.js';
import { type Sample, samplesOf } from '../samples/samples.js';
import { type CellSettings, MAX_SAMPLES, ReviewCell, WrittenText } from './review-cell.js';
import type { Cell, Row, Table } from './to-table.js';

interface ReviewRowProps {
  row: Row;
  table: Table;
  columns: readonly string[];
  given: object | undefined;
  settings: CellSettings;
}

/** Skips a translation with an argument that the source lacks. The app passes no such value, so none is made up. */
const usableMessageOf = (cell: Cell | undefined): CompiledMessage | undefined =>
  cell?.problems.some(({ code, severity }) => code === 'extra-argument' && severity === 'error')
    ? undefined
    : cell?.message;

export function ReviewRow({ row, table, columns, given, settings }: ReviewRowProps): ReactElement {
  const cells = [...row.cells.values()];
  const values = sampleValuesOf(
    cells.flatMap((cell) => usableMessageOf(cell) ?? []),
    given,
  );
  const original = row.cells.get(table.source);
  const description = cells.find(({ written }) => written?.description)?.written?.description;
  const isPlain = original?.message?.nodes.every((node) => typeof node === 'string');

  /** The samples of the message that a reader of the locale gets: the locale's own, or else its fallback's. */
  function samplesFor(locale: string): Sample[] {
    for (const serving of servingCatalogs(locale, table.source || undefined, table.locales)) {
      const message = usableMessageOf(row.cells.get(serving));
      if (message) return samplesOf(message, serving, values, MAX_SAMPLES + 1);
    }
    return row.cells.get(locale)?.message ? [{ label: '', values: values.values }] : [];
  }

  return (
    <tr>
      <th scope="row">
        <div className="rti-about">
          <code>{row.id.split(/(?<=\.)/).flatMap((step, index) => [step, <wbr key={index} />])}</code>
          {description && <p>{description}</p>}
          {original && !isPlain && <WrittenText cell={original} />}
        </div>
      </th>
      {columns.map((locale) => (
        <ReviewCell
          key={locale}
          id={row.id}
          locale={locale}
          cell={row.cells.get(locale)}
          samples={samplesFor(locale)}
          settings={settings}
        />
      ))}
    </tr>
  );
}
