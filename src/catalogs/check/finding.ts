import type { CatalogProblem } from '../types.js';

/** A problem that has yet to be told its message's id and locale. */
export type Finding = Pick<CatalogProblem, 'code' | 'severity' | 'message'>;

export const error = (code: Finding['code'], message: string): Finding => ({
  code,
  severity: 'error',
  message,
});

export const warning = (code: Finding['code'], message: string): Finding => ({
  code,
  severity: 'warning',
  message,
});

export const EMPTY_SOURCE: Finding = /* @__PURE__ */ warning(
  'empty-message',
  'The source text is empty, so a reader sees the id. Write it, or set `keepEmpty` (--keep-empty).',
);
