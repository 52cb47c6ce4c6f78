import type { CatalogProblem } from '../../../catalogs/types.js';

/** Untranslated messages are counted apart: a real catalog has thousands, which would bury the other warnings. */
export type Severity = CatalogProblem['severity'] | 'untranslated';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'untranslated'];

export const severityOf = ({ code, severity }: CatalogProblem): Severity =>
  code === 'missing-message' ? 'untranslated' : severity;
