import type { Part } from '../../../core/model/syntax.js';
import { memoize } from '../../../core/support/memoize.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { cutAt, findSpecifiers, isProse } from '../../../features/parser/placeholders/printf.js';
import type { Syntax } from '../../model/raw-message.js';
import { isPercentage } from '../shared/prose.js';
import { indexesFrom } from '../shared/value-places.js';
import { fieldReader, FLAGGED_FIELD, LIKELY_FIELD } from './brace-fields.js';
import { ANY_DIALECT, type PrintfDialect } from './printf-dialects.js';
import { readSpecifier } from './read-specifier.js';

// gettext serves many languages, and a file seldom says which. Their placeholders are unlike enough to read at once.

const DATE_PATTERN = /%[YymHMBb][^\p{L}]{0,3}%[a-zA-Z]|%[de][^\p{L}]{0,3}%[YymBb]/u;

/** What an entry's flags say of its text. */
export interface Hints {
  /** A `%` starts a specifier of some language, is text (`false`), or may be either. */
  readonly printf: PrintfDialect | false | undefined;
  /** A `{` starts a field (`true`), is text (`false`), or may be either. */
  readonly braces: boolean | undefined;
}

const toPattern = /* @__PURE__ */ memoize((source) => new RegExp(source, 'gu'));

const isSpecifier = ({ 0: typed, groups }: RegExpExecArray): boolean =>
  typed === '%%' || groups!.flags !== undefined;

/** xgettext flags "100% done" too, for its `% d`. So a flag that does nothing is prose where it touches prose. */
function isProseDespiteFlag({ 0: typed, index, input }: RegExpExecArray): boolean {
  if (!/^%(?:[ -]+[a-z]+|'s)$/i.test(typed)) return false;
  const [before, after = ''] = [input.slice(Math.max(index - 2, 0), index), input[index + typed.length]];
  return /\d\s?$/.test(before) || /[\p{L}'’]/u.test(after);
}

/** Gives a way to find the placeholders of a text. */
function finderFor({ printf, braces }: Hints): (text: string) => RegExpExecArray[] {
  const fields = braces === false ? [] : [braces ? FLAGGED_FIELD : LIKELY_FIELD];
  const pattern = toPattern([(printf || ANY_DIALECT).pattern, ...fields].join('|'));
  if (printf) return (text) => findSpecifiers(text, pattern, isProseDespiteFlag);
  return (text) => {
    const hasSpecifiers = printf ?? !DATE_PATTERN.test(text);
    const isText = (match: RegExpExecArray): boolean =>
      isSpecifier(match) && (!hasSpecifiers || isProse(match) || isPercentage(match));
    return findSpecifiers(text, pattern, isText);
  };
}

const findLikelySpecifiers = /* @__PURE__ */ finderFor({ printf: undefined, braces: false });

/** Whether a text has a `%` specifier. */
export const hasGettextSpecifier = (text: string): boolean =>
  text.includes('%') && findLikelySpecifiers(text).some(([typed]) => typed !== '%%');

/** The placeholders of the languages that use gettext. Apostrophes are text. */
export function gettext(hints: Hints): Syntax {
  const findPlaceholders = finderFor(hints);
  return {
    placeholders: 'printf',
    parse(text, context) {
      const matches = findPlaceholders(text);
      // Where single braces mark values, doubled ones are braces. Elsewhere they mark values themselves.
      const escapes = hints.braces ?? matches.some(([typed]) => /^[%$]?\{(?!\{)/.test(typed));
      const readField = fieldReader(escapes, context);
      const take = indexesFrom(context.firstIndex);
      const toPart = (match: RegExpExecArray): Part | Part[] => {
        if (!isSpecifier(match)) return readField(match);
        return match[0] === '%%' ? '%' : readSpecifier(match, hints.printf || ANY_DIALECT, take, context);
      };
      return applyMarkup(cutAt(text, matches, toPart), context.markup);
    },
  };
}
