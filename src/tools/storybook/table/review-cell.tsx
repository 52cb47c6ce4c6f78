'use client';

import { type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import type { CatalogProblem } from '../../../catalogs/types.js';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { RichText } from '../../../entries/main-client.js';
import { findLayoutProblems } from '../../layout/find-layout-problems.js';
import type { Sample } from '../samples/samples.js';
import { printMessage } from '../written/print-message.js';
import { type Cell, SEVERITIES, severityOf } from './to-table.js';

/** The settings from the table's controls, which apply to every cell. */
export interface CellSettings {
  readonly query: string;
  readonly width: number;
  readonly showsWritten: boolean;
}

interface ReviewCellProps {
  id: string;
  locale: string;
  cell: Cell | undefined;
  samples: readonly Sample[];
  settings: CellSettings;
}

// Nested plurals multiply the number of samples.
export const MAX_SAMPLES = 50;

export function WrittenText({ cell: { written, message } }: { cell: Cell }): ReactElement | null {
  const text = written?.text ?? (message && printMessage(message.nodes));
  return text ? <pre>{text}</pre> : null;
}

function Note({ problem }: { problem: CatalogProblem }): ReactElement {
  const { severity, code, message, file, line } = problem;
  if (severityOf(problem) === 'untranslated') return <p data-severity="untranslated">Untranslated</p>;
  return (
    <p data-severity={severity}>
      <b>
        {severity} {code}
      </b>{' '}
      {message} {file && <code>{line ? `${file}:${line}` : file}</code>}
    </p>
  );
}

/** Whether a sample in the cell sticks out of its box. The cell is measured again after every render. */
function useOverflows(cell: RefObject<HTMLElement | null>): boolean {
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    // A simulated DOM, such as jsdom, has no layout to measure.
    if (!cell.current?.offsetWidth) return undefined;
    let isCurrent = true;
    void findLayoutProblems(cell.current).then((problems) => {
      if (isCurrent)
        setOverflows(
          problems.some(({ code, element }) => code === 'overflow' && element.closest('.rti-sample')),
        );
    });
    return () => {
      isCurrent = false;
    };
  });
  return overflows;
}

/** What a reader of one locale gets for a message, in each of its forms, and then its problems. */
export function ReviewCell({ id, locale, cell, samples, settings }: ReviewCellProps): ReactElement {
  const content = useRef<HTMLDivElement>(null);
  const overflows = useOverflows(content);
  const problems = cell?.problems ?? [];
  const worst = SEVERITIES.find((severity) => problems.some((problem) => severityOf(problem) === severity));
  const showsWritten = settings.showsWritten || worst === 'error' || worst === 'warning';
  return (
    <td data-severity={worst}>
      <div ref={content} className="rti-cell" style={{ width: settings.width }}>
        {samples.slice(0, MAX_SAMPLES).map((sample) => (
          <div key={sample.label}>
            {sample.label && <small>{sample.label}</small>}
            <div className="rti-sample" lang={locale} dir={localeInfoOf(locale)?.dir}>
              <RichText id={id} values={sample.values} locale={locale} highlight={settings.query} />
            </div>
          </div>
        ))}
        {samples.length > MAX_SAMPLES && <small>Only the first {MAX_SAMPLES} forms are shown.</small>}
        {overflows && (
          <p data-severity="warning">
            <b>overflow</b> The text sticks out at this width.
          </p>
        )}
        {cell && showsWritten && <WrittenText cell={cell} />}
        {problems.map((problem) => (
          <Note key={problem.message} problem={problem} />
        ))}
      </div>
    </td>
  );
}
