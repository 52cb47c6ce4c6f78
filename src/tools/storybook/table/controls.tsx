'use client';

import type { ReactElement } from 'react';
import { localeName } from '../locale-name.js';
import { type Filter, NO_FILTER, passes } from './filter.js';
import { SEVERITIES, type Table } from './to-table.js';

export interface FilterProps {
  table: Table;
  filter: Filter;
  onFilter: (filter: Filter) => void;
}

export function FilterFields({ table, filter, onFilter }: FilterProps): ReactElement {
  /** Labels an option with the number of problems that choosing it would leave. */
  const withCount = (name: keyof Filter) => (value: string) =>
    `${value} (${table.problems.filter((problem) => passes(problem, { ...filter, [name]: value })).length})`;

  const select = (
    name: keyof Filter,
    label: string,
    values: readonly string[],
    titleOf: (value: string) => string,
  ): ReactElement => (
    <label>
      {label}
      <select value={filter[name]} onChange={({ target }) => onFilter({ ...filter, [name]: target.value })}>
        {/* The URL may hold a value that the catalogs no longer have. */}
        {[...new Set(['', ...values, filter[name]])].map((value) => (
          <option key={value} value={value}>
            {value ? titleOf(value) : 'all'}
          </option>
        ))}
      </select>
    </label>
  );

  const codes = [...new Set(table.problems.map(({ code }) => code))].sort();
  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search ids and texts"
        value={filter.search}
        onChange={({ target }) => onFilter({ ...filter, search: target.value })}
      />
      {select('locale', 'Locale', table.locales, localeName)}
      {select('severity', 'Severity', SEVERITIES, withCount('severity'))}
      {select('code', 'Code', codes, withCount('code'))}
      {Object.values(filter).some(Boolean) && (
        <button type="button" onClick={() => onFilter(NO_FILTER)}>
          Clear
        </button>
      )}
    </>
  );
}

interface PagerProps {
  /** From 0. */
  page: number;
  pageSize: number;
  total: number;
  onTurn: (page: number) => void;
}

export function Pager({ page, pageSize, total, onTurn }: PagerProps): ReactElement {
  const last = Math.min((page + 1) * pageSize, total);
  return (
    <div className="rti-pager">
      <output>{total ? `${page * pageSize + 1}–${last} of ${total}` : 'No messages'}</output>
      {total > pageSize && (
        <>
          <button type="button" disabled={page === 0} onClick={() => onTurn(page - 1)}>
            Previous
          </button>
          <button type="button" disabled={last === total} onClick={() => onTurn(page + 1)}>
            Next
          </button>
        </>
      )}
    </div>
  );
}
