'use client';

import type { ReactElement } from 'react';
import type { CatalogProblem } from '../../../catalogs/types.js';
import { counted } from '../../counted.js';
import { type Filter, NO_FILTER } from './filter.js';

interface ErrorListProps {
  problems: readonly CatalogProblem[];
  onFilter: (filter: Filter) => void;
}

// More would push the table off the screen, where the filter for errors shows them all.
const MAX_LISTED = 20;

/** The errors, a line each. In the table they lie far apart, each in its locale's column. */
export function ErrorList({ problems, onFilter }: ErrorListProps): ReactElement | null {
  const errors = problems
    .filter(({ severity }) => severity === 'error')
    .sort((a, b) => (a.locale ?? '').localeCompare(b.locale ?? '', 'en'));
  if (!errors.length) return null;
  // A file's error has no row, so this is the one place that shows it.
  const ofFiles = errors.filter(({ id }) => id === undefined);
  const listed = [...ofFiles, ...errors.filter(({ id }) => id !== undefined).slice(0, MAX_LISTED)];
  return (
    <details className="rti-errors" open>
      <summary>{counted(errors.length, 'error')}</summary>
      <ul aria-label="Errors">
        {listed.map(({ id, locale = '', file, code, message }, index) => (
          <li key={index}>
            <code>{locale}</code>
            {id === undefined ? (
              <code>{file}</code>
            ) : (
              <button type="button" onClick={() => onFilter({ search: id, locale, severity: 'error', code })}>
                {id}
              </button>
            )}
            <b>{code}</b>
            <span title={message}>{message}</span>
          </li>
        ))}
      </ul>
      {errors.length > listed.length && (
        <button type="button" onClick={() => onFilter({ ...NO_FILTER, severity: 'error' })}>
          Show all in the table
        </button>
      )}
    </details>
  );
}
