'use client';

import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import type { CheckOptions } from '../../../catalogs/check/check-catalogs.js';
import type { CatalogProblem } from '../../../catalogs/types.js';
import type { LazyCatalogs } from '../../../core/lazy/loader.js';
import type { Catalogs } from '../../../core/look-up/options.js';
import { useScope } from '../../../react/provided.js';
import { useStable } from '../../../react/use-stable.js';
import { own } from '../../../core/support/objects.js';
import { ReviewCell } from './review-cell.js';
import { fold, type Row, toTable } from './review-rows.js';
import { STYLES } from './review-styles.js';
import { sampleValuesOf } from '../samples/sample-values.js';
import { useWholeCatalogs } from './use-whole-catalogs.js';

/** The props of `<MessageReview>`. */
export interface MessageReviewProps extends CheckOptions {
  /** Default: those of the nearest provider that has any. For lazy ones it suspends until all have loaded. */
  catalogs?: Catalogs | LazyCatalogs;
  /** The loader's problems, to mark beside those that the check finds. */
  problems?: readonly CatalogProblem[];
  /** Values by message id, in place of the made-up ones. */
  values?: Readonly<Record<string, object>>;
  /** The width that each text gets at first, in pixels. Default: 220. */
  width?: number;
  /** Messages on a page. Only those are rendered, which keeps a large catalog quick. Default: 25. */
  pageSize?: number;
}

interface ReviewRowProps {
  row: Row;
  locales: readonly string[];
  given: object | undefined;
  query: string;
  width: number;
}

function ReviewRow({ row, locales, given, ...view }: ReviewRowProps): ReactElement {
  const messages = [...row.cells.values()].flatMap(({ message }) => message ?? []);
  const values = sampleValuesOf(messages, given);
  return (
    <tr>
      <th scope="row" style={STYLES.id}>
        {row.id}
      </th>
      {locales.map((locale) => (
        <ReviewCell key={locale} cell={row.cells.get(locale)} locale={locale} values={values} {...view} />
      ))}
    </tr>
  );
}

interface PagerProps {
  page: number;
  lastPage: number;
  onTurn: (page: number) => void;
}

function Pager({ page, lastPage, onTurn }: PagerProps): ReactElement {
  const button = (label: string, target: number): ReactElement => {
    const disabled = target < 0 || target > lastPage;
    return (
      <button
        type="button"
        style={{ ...STYLES.control, opacity: disabled ? 0.5 : 1 }}
        disabled={disabled}
        onClick={() => onTurn(target)}
      >
        {label}
      </button>
    );
  };
  return (
    <span style={STYLES.label}>
      {button('Previous', page - 1)}
      {button('Next', page + 1)}
    </span>
  );
}

/** A table of messages by locales, with sample values, every plural form, and problems marked in place. */
export function MessageReview(props: MessageReviewProps): ReactElement {
  const scope = useScope();
  const catalogs = useStable(useWholeCatalogs(props.catalogs));
  const { problems, values, sourceLocale, pageSize = 25 } = props;
  const { markup = scope.options.markup, placeholders = scope.options.placeholders } = props;
  const [typed, setTyped] = useState('');
  const [onlyProblems, setOnlyProblems] = useState(false);
  const [chosenWidth, setWidth] = useState<number>();
  const [chosenPage, setPage] = useState(0);
  const query = useDeferredValue(typed.trim());
  const width = chosenWidth ?? props.width ?? 220;

  const { locales, rows } = useMemo(
    () => toTable(catalogs ?? {}, problems ?? [], { sourceLocale, markup, placeholders }),
    [catalogs, problems, sourceLocale, markup, placeholders],
  );
  const needle = fold(query);
  const found = rows.filter((row) => (row.hasProblems || !onlyProblems) && row.words.includes(needle));
  const lastPage = Math.max(Math.ceil(found.length / pageSize) - 1, 0);
  const page = Math.min(chosenPage, lastPage);
  const first = page * pageSize;
  const shown = found.slice(first, first + pageSize);

  return (
    <div lang="en" dir="ltr" style={STYLES.root}>
      <div style={STYLES.bar}>
        <label style={STYLES.label}>
          Search
          <input
            type="search"
            style={STYLES.control}
            value={typed}
            onChange={({ target }) => {
              setTyped(target.value);
              setPage(0);
            }}
          />
        </label>
        <label style={STYLES.label}>
          <input
            type="checkbox"
            checked={onlyProblems}
            onChange={({ target }) => {
              setOnlyProblems(target.checked);
              setPage(0);
            }}
          />
          Problems only
        </label>
        <label style={STYLES.label}>
          Width
          <input
            type="range"
            min={60}
            max={600}
            value={width}
            onChange={({ target }) => setWidth(+target.value)}
          />
          {width} px
        </label>
        <output>
          {found.length ? `${first + 1}–${first + shown.length} of ${found.length}` : 'No messages'}
        </output>
        {lastPage > 0 && <Pager page={page} lastPage={lastPage} onTurn={setPage} />}
      </div>
      {/* It takes focus so that a keyboard can scroll it. */}
      <section aria-label="Messages by locale" tabIndex={0} style={STYLES.scroller}>
        <table style={STYLES.table}>
          <thead>
            <tr>
              {['Message', ...locales].map((heading) => (
                <th key={heading} scope="col" style={STYLES.heading}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <ReviewRow
                key={row.id}
                row={row}
                locales={locales}
                given={own(values, row.id)}
                query={query}
                width={width}
              />
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}
