'use client';

import type { ReactElement } from 'react';
import { groupBy } from '../../../catalogs/support/group-by.js';
import { counted } from '../../counted.js';
import { localeName } from '../locale-name.js';
import type { FilterProps } from './controls.js';
import { NO_FILTER } from './filter.js';
import { SEVERITIES, type Severity, severityOf, type Table } from './to-table.js';

type Counts = Record<Severity, number>;

const labelOf = (counts: Counts, severity: Severity): string =>
  severity === 'untranslated' ? `${counts[severity]} untranslated` : counted(counts[severity], severity);

function totalsOf({ locales, problems }: Table): (Counts & { locale: string })[] {
  const byLocale = groupBy(problems, ({ locale }) => locale);
  const totals = locales.map((locale) => {
    const counts: Counts = { error: 0, warning: 0, untranslated: 0 };
    for (const problem of byLocale.get(locale) ?? []) counts[severityOf(problem)]++;
    return { locale, ...counts };
  });
  return totals.sort((a, b) => b.error - a.error || b.warning - a.warning || b.untranslated - a.untranslated);
}

/** Each locale's numbers of problems, the worst locale first. Clicking a number filters the table. */
export function Totals({ table, filter, onFilter }: FilterProps): ReactElement {
  return (
    <ul className="rti-totals" aria-label="Totals by locale">
      {totalsOf(table).map(({ locale, ...counts }) => {
        const severities = SEVERITIES.filter((severity) => counts[severity]);
        return (
          <li key={locale} data-severity={severities[0]}>
            <div>
              <b>{localeName(locale)}</b> <code>{locale}</code>
            </div>
            {severities.map((severity) => {
              const isChosen = filter.locale === locale && filter.severity === severity;
              return (
                <button
                  key={severity}
                  type="button"
                  data-severity={severity}
                  aria-label={`${labelOf(counts, severity)} in ${localeName(locale)}`}
                  aria-pressed={isChosen}
                  onClick={() => onFilter(isChosen ? NO_FILTER : { ...NO_FILTER, locale, severity })}
                >
                  {labelOf(counts, severity)}
                </button>
              );
            })}
            {!severities.length && <span>No problems</span>}
          </li>
        );
      })}
    </ul>
  );
}

// A longer list would push the table off the screen. The table's filter for errors shows them all.
const MAX_LISTED = 20;

/** Lists the errors together, since in the table they are scattered over the locales' columns. */
export function ErrorList({ table, onFilter }: Omit<FilterProps, 'filter'>): ReactElement | null {
  const errors = table.problems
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
