import type { Part } from '../../../core/model/syntax.js';
import type { ArgumentNode, MessageFormat } from '../../../core/model/template.js';
import type { SyntaxContext } from '../../model/raw-message.js';

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*`;
/** Python's `!r` and `!a` put quotes around a string. */
const CONVERSION = '(?:!(?:s|(?<quoting>[ra])))?';
const DOUBLED = String.raw`\{\{ *(?<doubled>${NAME}) *\}\}|\{\{|\}\}`;

/** Where a flag says that braces are fields: Python's `{row[0]!r:>{width}}` and C#'s `{0,-8:N2}` too. */
export const FLAGGED_FIELD = String.raw`${DOUBLED}|\{ *(?<field>${NAME}(?:\[\w+\][\w.]*)*)? *${CONVERSION}(?:(?:(?=,)|:)(?<spec>(?:[^{}]|\{\w*\}){0,100}))?\}`;

/** Where none does: the common `{name:spec}`, Ruby's `%{name}` and ttag's `${ name }`. */
export const LIKELY_FIELD = String.raw`${DOUBLED}|(?:[%$](?=\{[^{]))?\{(?: *(?<field>${NAME}) *)?${CONVERSION}(?::(?<spec>[^\s{}:;]{0,12}))?\}`;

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

/** Gives a reader for the braces of one text, in order. With `escapes`, a doubled brace is a brace. */
export function fieldReader(
  escapes: boolean,
  { report }: SyntaxContext,
): (match: RegExpExecArray) => Part | Part[] {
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
