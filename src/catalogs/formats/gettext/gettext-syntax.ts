import type { Part } from '../../../core/model/syntax.js';
import type { ArgumentNode, MessageFormat } from '../../../core/model/template.js';
import { memoize } from '../../../core/support/memoize.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { replaceMatches, findSpecifiers, isProse } from '../../../features/parser/placeholders/printf.js';
import type { Syntax, SyntaxContext } from '../../model/raw-message.js';
import { indexesFrom, isPercentage } from '../shared/specifiers.js';
import { ANY_DIALECT, type PrintfDialect, readSpecifier } from './printf-dialects.js';

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*`;
/** Python's `!r` and `!a` put quotes around a string. */
const CONVERSION = '(?:!(?:s|(?<quoting>[ra])))?';
const DOUBLED = String.raw`\{\{ *(?<doubled>${NAME}) *\}\}|\{\{|\}\}`;

/**
 * A brace field in an entry with a flag such as `python-brace-format`. Includes Python's `{row[0]!r:>{width}}` and C#'s
 * `{0,-8:N2}`.
 */
const FLAGGED_FIELD = String.raw`${DOUBLED}|\{ *(?<field>${NAME}(?:\[\w+\][\w.]*)*)? *${CONVERSION}(?:(?:(?=,)|:)(?<spec>(?:[^{}]|\{\w*\}){0,100}))?\}`;

/** A brace field in an entry with no flag: the common `{name:spec}`, Ruby's `%{name}` and ttag's `${ name }`. */
const LIKELY_FIELD = String.raw`${DOUBLED}|(?:[%$](?=\{[^{]))?\{(?: *(?<field>${NAME}) *)?${CONVERSION}(?::(?<spec>[^\s{}:;]{0,12}))?\}`;

function formatOf(spec = ''): MessageFormat | undefined {
  const [found, grouped, digits, type] = /^([,_])?(?:\.(\d\d?))?([dfnL%])?$/.exec(spec) ?? [];
  if (!found || !(grouped || type)) return undefined;
  if (type === 'd' || type === 'f') {
    return {
      kind: 'printf',
      conversion: type,
      ...(grouped && { flags: ',' }),
      ...(digits && { precision: +digits }),
    };
  }
  if (type !== '%') return { kind: 'number' };
  const places = Math.min(+(digits ?? 6), 20);
  return { kind: 'number', options: { style: 'percent', minimumFractionDigits: places } };
}

function toField(source: string, name: string, spec: string | undefined): ArgumentNode {
  const format = formatOf(spec);
  return { type: 'argument', name, ...(source !== `{${name}}` && { source }), ...(format && { format }) };
}

/** Returns a function that reads one text's brace fields, in order. With `escapes`, a doubled brace is a literal one. */
function fieldReader(escapes: boolean, { report }: SyntaxContext): (match: RegExpExecArray) => Part | Part[] {
  let nextField = 0;
  return ({ 0: typed, groups }) => {
    const { doubled, field, quoting, spec } = groups!;
    if (typed.startsWith('{{') || typed === '}}') {
      if (escapes) return typed.replace(/([{}])\1/g, '$1');
      return doubled ? toField(typed, doubled, undefined) : typed;
    }
    if (quoting || (spec && spec !== 's' && !formatOf(spec)))
      report('unsupported', `The format in ${typed} is not applied. Give the value a format in \`args\`.`);
    const name = field?.replace(/\[(\w+)\]/g, '.$1') ?? `${nextField++}`;
    // In "{:{}}", the inner field takes a value too.
    nextField += spec?.match(/\{\}/g)?.length ?? 0;
    // In Python, "${price}" is a dollar sign and a value.
    const sign = typed.startsWith('$') && !typed.includes(' ') ? '$' : '';
    return [sign, toField(typed.slice(sign.length), name, spec)];
  };
}

// gettext serves many programming languages, and a file seldom says which. Their placeholders differ enough to be
// recognised side by side.

const DATE_PATTERN = /%[YymHMBb][^\p{L}]{0,3}%[a-zA-Z]|%[de][^\p{L}]{0,3}%[YymBb]/u;

/** What an entry's flags say about its placeholders. `undefined` means that the text must be guessed at. */
export interface PlaceholderHints {
  /** The language whose specifiers a `%` starts, or `false` where `%` is text. */
  readonly printf: PrintfDialect | false | undefined;
  /** Whether a `{` starts a field. */
  readonly braces: boolean | undefined;
}

const toPattern = /* @__PURE__ */ memoize((source) => new RegExp(source, 'gu'));

const isSpecifier = ({ 0: typed, groups }: RegExpExecArray): boolean =>
  typed === '%%' || groups!.flags !== undefined;

/** xgettext flags "100% done" as c-format for its `% d`. So such a specifier is text after a digit or inside a word. */
function isProseDespiteFlag({ 0: typed, index, input }: RegExpExecArray): boolean {
  if (!/^%(?:[ -]+[a-z]+|'s)$/i.test(typed)) return false;
  const [before, after = ''] = [input.slice(Math.max(index - 2, 0), index), input[index + typed.length]];
  return /\d\s?$/.test(before) || /[\p{L}'’]/u.test(after);
}

/** Returns a function that finds a text's placeholders. */
function finderFor({ printf, braces }: PlaceholderHints): (text: string) => RegExpExecArray[] {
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

export const hasGettextSpecifier = (text: string): boolean =>
  text.includes('%') && findLikelySpecifiers(text).some(([typed]) => typed !== '%%');

/** The placeholders of the languages that use gettext. Apostrophes are text. */
export function gettext(hints: PlaceholderHints): Syntax {
  const findPlaceholders = finderFor(hints);
  return {
    placeholders: 'printf',
    parse(text, context) {
      const matches = findPlaceholders(text);
      // Where `{name}` is a placeholder, `{{` is an escaped brace. Otherwise `{{name}}` is a placeholder itself.
      const escapes = hints.braces ?? matches.some(([typed]) => /^[%$]?\{(?!\{)/.test(typed));
      const readField = fieldReader(escapes, context);
      const take = indexesFrom(context.firstIndex);
      const toPart = (match: RegExpExecArray): Part | Part[] => {
        if (!isSpecifier(match)) return readField(match);
        return match[0] === '%%' ? '%' : readSpecifier(match, hints.printf || ANY_DIALECT, take, context);
      };
      return applyMarkup(replaceMatches(text, matches, toPart), context.markup);
    },
  };
}
