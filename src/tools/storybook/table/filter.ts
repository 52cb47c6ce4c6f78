'use client';

import { useEffect, useState } from 'react';
import type { CatalogProblem } from '../../../catalogs/types.js';
import type { TemplateNode } from '../../../core/model/template.js';
import { folderFor } from '../../../features/selectors/select/fold-text.js';
import { problemsIn, type Row, severityOf, type Table } from './to-table.js';

/** What to show of the table. An empty field lets everything through. */
export type Filter = Readonly<Record<'search' | 'locale' | 'severity' | 'code', string>>;

export const NO_FILTER: Filter = { search: '', locale: '', severity: '', code: '' };

export function passes(problem: CatalogProblem, { locale, severity, code }: Filter): boolean {
  return (
    (!locale || problem.locale === locale) &&
    (!severity || severityOf(problem) === severity) &&
    (!code || problem.code === code)
  );
}

const asksForProblems = ({ severity, code }: Filter): boolean => Boolean(severity || code);

const fold = (text: string): string => folderFor({ ignoreAccents: true }, 'en')(text).text;

function wordsOf(nodes: readonly TemplateNode[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if (node.type === 'tag') return wordsOf(node.children);
      return 'cases' in node ? Object.values(node.cases).map(wordsOf).join('\n') : ' ';
    })
    .join('');
}

const wordsByRow = new WeakMap<Row, string>();

function wordsIn(row: Row): string {
  if (!wordsByRow.has(row)) {
    const texts = [...row.cells.values()].flatMap(({ message, written }) => [
      message ? wordsOf(message.nodes) : written?.text,
      written?.description,
    ]);
    wordsByRow.set(row, fold([row.id, ...texts].join('\n')));
  }
  return wordsByRow.get(row)!;
}

export function filterRows({ rows }: Table, filter: Filter): Row[] {
  const needle = fold(filter.search.trim());
  return rows
    .filter((row) => !asksForProblems(filter) || problemsIn(row).some((problem) => passes(problem, filter)))
    .filter((row) => !needle || wordsIn(row).includes(needle));
}

/** The columns to show for these rows: the source locale, and the locales that pass the filter. */
export function columnsFor(rows: readonly Row[], { locales, source }: Table, filter: Filter): string[] {
  const problems = rows.flatMap(problemsIn).filter((problem) => passes(problem, filter));
  const isAskedFor = (locale: string): boolean =>
    filter.locale
      ? locale === filter.locale
      : !asksForProblems(filter) || problems.some((problem) => problem.locale === locale);
  return locales.filter((locale) => locale === source || isAskedFor(locale));
}

const PREFIX = 'review-';

/** The window whose URL is in the address bar. Storybook shows a story in an iframe. */
function addressBarWindow(): Window | undefined {
  if (typeof window === 'undefined') return undefined;
  // `frameElement` is null when the parent has another origin, and so cannot be read.
  return window.frameElement ? window.parent : window;
}

function readFilter(): Filter {
  const parameters = new URLSearchParams(addressBarWindow()?.location.search);
  const read = (name: keyof Filter): string => parameters.get(PREFIX + name) ?? '';
  return { search: read('search'), locale: read('locale'), severity: read('severity'), code: read('code') };
}

function writeFilter(filter: Filter): void {
  const { location, history } = addressBarWindow()!;
  // `URLSearchParams` would escape the slashes and colons of Storybook's own parameters.
  const others = location.search.split(/[?&]/).filter((pair) => pair && !pair.startsWith(PREFIX));
  const pairs = Object.entries(filter).flatMap(([name, value]) =>
    value ? `${PREFIX}${name}=${encodeURIComponent(value)}` : [],
  );
  const url = new URL(location.href);
  url.search = [...others, ...pairs].join('&');
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}

/** A filter that the page's URL holds while the table is shown, so that a link leads to the same view. */
export function useUrlFilter(): [Filter, (filter: Filter) => void] {
  const [filter, setFilter] = useState(readFilter);
  // Runs after every render, because Storybook rewrites the URL when a toolbar or a control changes.
  useEffect(() => writeFilter(filter));
  useEffect(() => () => writeFilter(NO_FILTER), []);
  return [filter, setFilter];
}
