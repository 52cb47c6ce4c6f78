'use client';

import {
  memo,
  type ReactElement,
  type ReactNode,
  useContext,
  useDeferredValue,
  useMemo,
  useRef,
  useState,
} from 'react';
import { isBridged } from '../../../bridges/bridge-props.js';
import type { CatalogProblem, CheckOptions } from '../../../catalogs/types.js';
import { isLazy, type LazyCatalogs, LOADER, type Loader } from '../../../core/lazy/loader.js';
import type { Catalogs } from '../../../core/look-up/options.js';
import { extendScope, rootScope } from '../../../core/look-up/scope.js';
import type { ProblemOptions } from '../../../core/problems/report.js';
import { own } from '../../../core/support/objects.js';
import { RichText } from '../../../entries/main-client.js';
import { type Provided, RichTextContext, useScope } from '../../../react/provided.js';
import { useStable } from '../../../react/use-stable.js';
import { localeName } from '../locale-name.js';
import { FilterFields, Pager } from './controls.js';
import { columnsFor, type Filter, filterRows, useUrlFilter } from './filter.js';
import { ReviewRow } from './review-row.js';
import { TABLE_CSS } from './styles.js';
import { type Table, toTable } from './to-table.js';
import { ErrorList, Totals } from './overview.js';
import { useIsDark } from './use-is-dark.js';

/** The props of `<MessageReview>`. */
export interface MessageReviewProps extends Omit<CheckOptions, 'library'> {
  /** Default: those of the nearest provider that has any, bridges aside. It suspends until lazy ones have loaded. */
  catalogs?: Catalogs | LazyCatalogs;
  /** The loader's problems, to mark beside those that the check finds. The Vite plugin's imports bring their own. */
  problems?: readonly CatalogProblem[];
  /** Values by message id, in place of the made-up ones. */
  values?: Readonly<Record<string, object>>;
  /** The width that each text gets at first, in pixels. Default: 220. */
  width?: number;
  /** Messages on a page. Only those are rendered, which keeps a large catalog quick. Default: 25. */
  pageSize?: number;
}

// Rows are memoized and their filter is deferred, so that typing in the search field stays quick.
const StableRow = /* @__PURE__ */ memo(ReviewRow);

/** Suspends until every locale has loaded, and returns the catalogs in the order of `loader.locales`. */
function loadAllLocales(loader: Loader, options: ProblemOptions): Catalogs {
  const { locales, loaded } = loader;
  const pending = locales.flatMap((locale) =>
    loader.request({ ...options, locale, fallbackLocale: [] }, false),
  );
  if (pending.length) throw Promise.all(pending);
  return { ...Object.fromEntries(locales.map((locale) => [locale, {}])), ...loaded };
}

/** The `given` catalogs, or else the nearest provider's that are not a bridge's, with every locale loaded. */
function useAllCatalogs(given: Catalogs | LazyCatalogs | undefined): Catalogs | undefined {
  const { scope, loaders = [] } = useContext(RichTextContext) ?? {};
  const catalogs = given ?? scope?.catalogs.find((each) => !isBridged(each));
  const options = scope?.options ?? {};
  if (isLazy(catalogs)) return loadAllLocales(catalogs[LOADER], options);
  const loader = loaders.find(({ loaded }) => loaded === catalogs);
  return loader ? loadAllLocales(loader, options) : catalogs;
}

function useTable(props: MessageReviewProps): Table {
  const { options } = useScope();
  const { sourceLocale, problems } = props;
  const { markup = options.markup, placeholders = options.placeholders, formats = options.formats } = props;
  const catalogs = useStable(useAllCatalogs(props.catalogs));
  const checkOptions = useStable({ sourceLocale, markup, placeholders, formats });
  return useMemo(
    () => toTable(catalogs ?? {}, problems ?? [], checkOptions),
    [catalogs, problems, checkOptions],
  );
}

// Problems from rendering the samples are ignored: the table already has the catalogs' problems from the check.
const ignore = (): void => {};

/** A provider with the outer provider's theme and formats, and with only the table's catalogs. */
function SampleProvider({ table, children }: { table: Table; children: ReactNode }): ReactElement {
  const outer = useContext(RichTextContext);
  const provided = useMemo((): Provided => {
    const { catalogs, source } = table;
    const bare = { ...(outer?.scope ?? rootScope()), catalogs: [] };
    // Turn the decorator's watcher off, so that the samples are not recorded as the story's messages.
    const features = [{ watcher: undefined }];
    const options = {
      catalogs,
      fallbackLocale: source || undefined,
      features,
      strict: false,
      onProblem: ignore,
    };
    return { scope: extendScope(bare, options), loaders: [], choice: undefined, setTheme: ignore };
  }, [outer, table]);
  return <RichTextContext.Provider value={provided}>{children}</RichTextContext.Provider>;
}

/** A table of messages by locales, with totals, sample values, every plural form, and problems marked in place. */
export function MessageReview(props: MessageReviewProps): ReactElement {
  const { values, pageSize = 25 } = props;
  const table = useTable(props);
  const [filter, setFilter] = useUrlFilter();
  const [chosenPage, setPage] = useState(0);
  const [chosenWidth, setWidth] = useState<number>();
  const [showsWritten, setShowsWritten] = useState(false);
  const themedText = useRef<HTMLElement>(null);
  const isDark = useIsDark(themedText);

  const applied = useDeferredValue(filter);
  const found = useMemo(() => filterRows(table, applied), [table, applied]);
  const page = Math.min(chosenPage, Math.max(Math.ceil(found.length / pageSize) - 1, 0));
  const rows = found.slice(page * pageSize, (page + 1) * pageSize);
  const columns = useStable(columnsFor(rows, table, applied));
  const settings = useStable({
    query: applied.search.trim(),
    width: chosenWidth ?? props.width ?? 220,
    showsWritten,
  });

  function onFilter(chosen: Filter): void {
    setFilter(chosen);
    setPage(0);
  }

  return (
    <SampleProvider table={table}>
      <style>{TABLE_CSS}</style>
      <div hidden>
        <RichText message="{text}" placeholders="icu" values={{ text: <span ref={themedText} /> }} />
      </div>
      <div className="rti-review" lang="en" dir="ltr" data-dark={isDark} data-richtext-review="skip">
        <Totals table={table} filter={filter} onFilter={onFilter} />
        <ErrorList table={table} onFilter={onFilter} />
        <div className="rti-bar">
          <FilterFields table={table} filter={filter} onFilter={onFilter} />
          <label>
            Width
            <input
              type="range"
              min={60}
              max={600}
              value={settings.width}
              onChange={({ target }) => setWidth(+target.value)}
            />
            {settings.width} px
          </label>
          <label>
            <input type="checkbox" checked={showsWritten} onChange={() => setShowsWritten(!showsWritten)} />
            As written
          </label>
          <Pager page={page} pageSize={pageSize} total={found.length} onTurn={setPage} />
        </div>
        {/* It takes focus so that a keyboard can scroll it, and each page starts at its top. */}
        <section key={page} className="rti-scroller" aria-label="Messages by locale" tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th scope="col">Message</th>
                {columns.map((locale) => (
                  <th key={locale} scope="col">
                    {localeName(locale)} <code>{locale}</code>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <StableRow
                  key={row.id}
                  row={row}
                  table={table}
                  columns={columns}
                  given={own(values, row.id)}
                  settings={settings}
                />
              ))}
            </tbody>
          </table>
        </section>
      </div>
    </SampleProvider>
  );
}
