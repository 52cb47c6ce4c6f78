import type { SourceProblem } from '../source/problem.js';
import type { LayoutCode } from '../review/fit.js';
import { findSimilarIds } from '../source/similar-ids.js';
import { commaSeparated, UsageError } from './command.js';

type Code = SourceProblem['code'] | LayoutCode | 'nothing-seen' | 'story-failed' | 'untranslated';

/** Every code that a command can print. The record's type makes a missing code a compile error. */
const CODES = Object.keys({
  'ambiguous-format': true,
  'changed-case': true,
  'changed-format': true,
  'changed-link': true,
  'changed-type': true,
  'duplicate-id': true,
  'empty-file': true,
  'empty-message': true,
  encoding: true,
  'extra-argument': true,
  'extra-tag': true,
  hidden: true,
  'invalid-locale': true,
  'invalid-selector': true,
  'invalid-style': true,
  'invalid-value': true,
  limit: true,
  'load-failed': true,
  misread: true,
  'missing-argument': true,
  'missing-case': true,
  'missing-feature': true,
  'missing-message': true,
  'missing-plural-form': true,
  'missing-tag': true,
  'missing-value': true,
  'not-extracted': true,
  'nothing-seen': true,
  overflow: true,
  overlap: true,
  'story-failed': true,
  'stray-syntax': true,
  syntax: true,
  truncated: true,
  'unbalanced-tag': true,
  'uncompiled-message': true,
  'unknown-format': true,
  'unknown-id': true,
  'unknown-image': true,
  'unknown-tag': true,
  'unknown-theme': true,
  'unreadable-file': true,
  'unsafe-url': true,
  unsupported: true,
  untranslated: true,
  'unused-message': true,
} satisfies Record<Code, true>);

/** The codes that `--ignore` names. Throws a `UsageError` for an unknown code. */
export function ignoredCodes(lists: readonly string[] | undefined): ReadonlySet<string> {
  const codes = commaSeparated(lists);
  const unknown = codes.find((code) => !CODES.includes(code));
  if (unknown === undefined) return new Set(codes);
  const similar = findSimilarIds([unknown], CODES).get(unknown);
  const advice = similar ? `Did you mean ${similar}?` : `The codes are ${CODES.join(', ')}.`;
  throw new UsageError(`--ignore was given the unknown code "${unknown}". ${advice}`);
}
