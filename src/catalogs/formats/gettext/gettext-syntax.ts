import type { ArgumentNode, MessageFormat } from '../../../core/model/template.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import {
  cutAt,
  findSpecifiers,
  toArgument,
  toPrintfFormat,
} from '../../../features/parser/placeholders/printf.js';
import type { Part } from '../../../core/model/syntax.js';
import type { Syntax } from '../../model/raw-message.js';
import { isPercentage } from '../shared/prose.js';

// gettext serves many languages, and a file seldom says which. Their placeholders are unlike enough to read at once.

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*`;
// C's and PHP's `%1$s`, Python's `%(name)s` and Ruby's `%<name>s`.
const SPECIFIER = String.raw`%(?:%|(?:(?<position>[1-9]\d*\$)|\((?<python>[^\s()%]+)\)|<(?<ruby>\w{2,})>)?(?<flags>[\-+0#,']*)(?<width>[1-9]\d*)?(?:\.(?<precision>\d+))?(?:hh?|ll?|[qzjtL])?(?<conversion>[@sSdiufegxXoc]|(?<=\))r))`;
// Python's and C++'s `{name:spec}`, Ruby's `%{name}` and ttag's `${ name }`.
const FIELD = String.raw`(?:[%$](?=\{[^{]))?\{(?: *(?<field>${NAME}) *)?(?:![rsa])?(?::(?<spec>[^\s{}:;]{0,12}))?\}`;
const DOUBLED = String.raw`\{\{ *(?<doubled>${NAME}) *\}\}|\{\{|\}\}`;

const PLACEHOLDER = new RegExp(`${SPECIFIER}|${DOUBLED}|${FIELD}`, 'gu');
const DATE_PATTERN = /%[YymHMBb][^\p{L}]{0,3}%[a-zA-Z]|%[de][^\p{L}]{0,3}%[YymBb]/u;

/** What an entry's flags say of its text. */
export interface Hints {
  /** A `%` starts a specifier (`true`), is text (`false`), or may be either. */
  readonly printf: boolean | undefined;
  /** The same, of `{`. */
  readonly braces: boolean | undefined;
}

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

function placeholdersIn(text: string, { printf, braces }: Hints): RegExpExecArray[] {
  const hasSpecifiers = printf ?? !DATE_PATTERN.test(text);
  return findSpecifiers(text, PLACEHOLDER).filter((match) => {
    if (/[{}]$/.test(match[0])) return braces !== false;
    return hasSpecifiers && (printf === true || !isPercentage(match));
  });
}

/** Whether a text has a `%` specifier. */
export const hasGettextSpecifier = (text: string): boolean =>
  text.includes('%') &&
  placeholdersIn(text, { printf: undefined, braces: false }).some(({ groups }) => groups!.conversion);

/** The placeholders of the languages that use gettext. Apostrophes are text. */
export const gettext = (hints: Hints): Syntax => ({
  placeholders: 'printf',
  parse(text, { markup, firstIndex, report }) {
    const matches = placeholdersIn(text, hints);
    // Where single braces mark values, doubled ones are braces. Elsewhere they mark values themselves.
    const escapesBraces = hints.braces ?? matches.some(([typed]) => /^[%$]?\{(?!\{)/.test(typed));
    let nextIndex = firstIndex;
    let nextField = 0;

    function fromBraces({ 0: typed, groups }: RegExpExecArray): Part | Part[] {
      const { doubled, field, spec } = groups!;
      if (typed.startsWith('{{') || typed === '}}') {
        if (escapesBraces) return typed.replace(/([{}])\1/g, '$1');
        return doubled ? toField(typed, doubled, undefined) : typed;
      }
      if (spec && spec !== 's' && !formatOf(spec))
        report('unsupported', `The format in ${typed} is not applied. Give the value a format in \`args\`.`);
      // In Python, "${price}" is a dollar sign and a value.
      const sign = typed.startsWith('$') && !typed.includes(' ') ? '$' : '';
      return [sign, toField(typed.slice(sign.length), field ?? `${nextField++}`, spec)];
    }

    function toPart(match: RegExpExecArray): Part | Part[] {
      const { position, python, ruby, conversion } = match.groups!;
      if (!conversion) return match[0] === '%%' ? '%' : fromBraces(match);
      const format = toPrintfFormat(match, conversion === 'r' ? 's' : conversion);
      const name = python ?? ruby;
      if (name) return { type: 'argument', name, source: match[0], format };
      return toArgument(match, position ? parseInt(position) - 1 : nextIndex++, format);
    }

    return applyMarkup(cutAt(text, matches, toPart), markup);
  },
});
