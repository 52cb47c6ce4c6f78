'use client';

import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { extendScope, rootScope } from '../../../core/look-up/scope.js';
import { type Provided, RichTextContext } from '../../../react/provided.js';
import type { Table } from './to-table.js';

// The check has found a message's faults already, and the samples' own are of no interest.
const ignore = (): void => {};

/** Keeps the theme and the formats of the provider above, with the table's catalogs in place of all others. */
export function SampleProvider({ table, children }: { table: Table; children: ReactNode }): ReactElement {
  const outer = useContext(RichTextContext);
  const provided = useMemo((): Provided => {
    const { catalogs, source } = table;
    const bare = { ...(outer?.scope ?? rootScope()), catalogs: [] };
    // The samples are not the story's messages.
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
