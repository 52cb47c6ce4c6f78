import { isBlockTag } from '../../../core/model/html.js';
import type { Part } from '../../../core/model/syntax.js';
import type { ArgumentNode, IcuFormat, SelectNode, TemplateNode } from '../../../core/model/template.js';
import { own } from '../../../core/support/objects.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { TAG } from '../../../features/parser/markups/tags.js';
import {
  replaceMatches,
  findSpecifiers,
  toPrintfArgument,
  toPrintfFormat,
} from '../../../features/parser/placeholders/printf.js';
import { mapNodes } from '../../model/map-nodes.js';
import type { Syntax, SyntaxContext } from '../../model/raw-message.js';
import { indexesFrom, isPercentage } from '../shared/specifiers.js';

type Field = Pick<IcuFormat, 'options' | 'part'>;

const DATE_CONVERSION = '[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]';

// Intl pads a minute only beside an hour, and adds words such as "Uhr" to a lone field. So each number is taken as one
// `part` of a whole time or date.
const CLOCK = { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' } as const;
const DAY = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;

const FIELDS: Record<string, Field> = {
  H: { options: CLOCK, part: 'hour' },
  I: { options: { ...CLOCK, hourCycle: 'h12' }, part: 'hour' },
  l: { options: { hour: 'numeric', hourCycle: 'h12' }, part: 'hour' },
  M: { options: CLOCK, part: 'minute' },
  S: { options: CLOCK, part: 'second' },
  L: { options: { ...CLOCK, fractionalSecondDigits: 3 }, part: 'fractionalSecond' },
  p: { options: { hour: 'numeric', hourCycle: 'h12' }, part: 'dayPeriod' },
  Z: { options: { timeZoneName: 'short' }, part: 'timeZoneName' },
  Y: { options: DAY, part: 'year' },
  y: { options: { ...DAY, year: '2-digit' }, part: 'year' },
  m: { options: DAY, part: 'month' },
  d: { options: DAY, part: 'day' },
  e: { options: { day: 'numeric', calendar: 'gregory' }, part: 'day' },
  B: { options: { month: 'long', calendar: 'gregory' } },
  b: { options: { month: 'short', calendar: 'gregory' } },
  A: { options: { weekday: 'long' } },
  a: { options: { weekday: 'short' } },
};

/** The date conversions that are made of others. */
const PATTERNS: Record<string, string> = {
  h: 'b',
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S p',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d H:M:S Z Y',
};

/** The nearest substitute for each date conversion that Intl has no field for. */
const NEAREST: Record<string, string> = {
  k: 'H',
  N: 'L',
  z: 'Z',
  C: 'Y',
  j: 'm-d',
  s: 'Y-m-d H:M:S',
  Q: 'Y-m-d H:M:S',
};

/** Java's date conversions, such as `%tH`. `conversion` is the two letters. */
function toDateParts(argument: ArgumentNode, conversion: string, report: SyntaxContext['report']): Part[] {
  const letter = conversion[1]!;
  const nearest = NEAREST[letter];
  if (nearest || /^T[BbhAac]/.test(conversion)) {
    const advice = 'Format the value yourself, or in `args`, and use %s.';
    report('unsupported', `${argument.source} works only in Java, so the closest form shows. ${advice}`);
  }
  return Array.from(nearest ?? PATTERNS[letter] ?? letter, (sign) => {
    const field = FIELDS[sign];
    return field ? { ...argument, format: { kind: 'date', ...field } } : sign;
  });
}

// Java lacks C's `%@`, `%i` and `%ld`, but they occur in texts that an app shares with iOS.
const SPECIFIER = new RegExp(
  String.raw`%(?:[%n]|(?<position>[1-9]\d*\$)?(?<flags>[-+0#,'<(]*)(?<width>[1-9]\d*)?(?:\.(?<precision>\d+|(?=f)))?` +
    String.raw`(?:(?<date>[tT]${DATE_CONVERSION})|(?:hh?|ll?|[qzjL])?(?<conversion>[@sSdiufeEgGxXocCbBhHaA])))`,
  'g',
);

/** The tags of Android's `Html` class, mapped to the built-in tags that look the same. */
const TAGS: Record<string, string> = { tt: 'code', cite: 'i', dfn: 'i', div: 'p' };

const isBlock = (node: TemplateNode): boolean =>
  typeof node !== 'string' && node.type === 'tag' && isBlockTag(node.name);

/** Each renamed tag keeps its spelling in `typed`, so that a theme's style for that spelling still wins. */
const withBuiltInTags = (nodes: readonly TemplateNode[]): TemplateNode[] =>
  mapNodes(nodes, (node) => {
    if (node.type !== 'tag' && node.type !== 'unclosed') return node;
    const name = own(TAGS, node.name.toLowerCase());
    // A `<p>` cannot hold other blocks, and those already break the line.
    const holdsBlocks = node.type === 'tag' && node.children.some(isBlock);
    return name ? { ...node, name: holdsBlocks ? 'span' : name, typed: node.name } : node;
  });

/** Java's `%b` shows "false" for `false` and `null`, and "true" for any other value. */
function toBoolean({ 0: source }: RegExpExecArray, index: number): SelectNode {
  const [yes, no] = source.endsWith('B') ? [['TRUE'], ['FALSE']] : [['true'], ['false']];
  const cases = { false: no, null: no, undefined: no, other: yes };
  return { type: 'select', name: `${index + 1}`, index, source, cases };
}

function toParts(match: RegExpExecArray, index: number, { report }: SyntaxContext): Part | Part[] {
  const { flags = '', date, conversion = '' } = match.groups!;
  if (date) return toDateParts(toPrintfArgument(match, index, { kind: 'date' }), date, report);
  if (/[bB]/.test(conversion)) return toBoolean(match, index);
  if (/[hHaA]/.test(conversion)) {
    report('unsupported', `${match[0]} works only in Java, so its value shows unformatted. Use %s or %f.`);
    return toPrintfArgument(match, index, { kind: 'printf', conversion: 's' });
  }
  if (flags.includes('('))
    report(
      'unsupported',
      `${match[0]} shows a minus sign, not brackets. Give the value a format in \`args\`.`,
    );
  // Java's %g keeps its trailing zeros, as C's %#g does.
  const kept = flags.replace(/[<(]/g, '') + (/[gG]/.test(conversion) ? '#' : '');
  return toPrintfArgument(match, index, toPrintfFormat(match, conversion, kept));
}

// In "5%<b>" and "20%(estimated)", the `%` is a percent sign before a tag or a bracket.
const BEFORE_TAG_OR_WORD = new RegExp(String.raw`%(?:${TAG}|\((?:[^dfeEgG\d.,+]|\p{L}{2}))`, 'uy');

function isProse(match: RegExpExecArray, isFormatted: boolean): boolean {
  BEFORE_TAG_OR_WORD.lastIndex = match.index;
  if (BEFORE_TAG_OR_WORD.test(match.input)) return true;
  return isPercentage(match) && !(isFormatted && /[sdf]$/.test(match[0]));
}

/** Java's format strings. `isFormatted` is false under `formatted="false"`, where a `%` may be plain text. */
export const java = (isFormatted: boolean): Syntax => ({
  placeholders: 'printf',
  parse(text, context) {
    const take = indexesFrom(context.firstIndex);
    let index = 0;

    function toPart(match: RegExpExecArray): Part | Part[] {
      const { position, flags } = match.groups!;
      if (flags === undefined) return match[0] === '%n' ? '\n' : '%';
      if (!flags.includes('<')) index = take(position);
      return toParts(match, index, context);
    }

    const specifiers = findSpecifiers(text, SPECIFIER).filter((match) => !isProse(match, isFormatted));
    return applyMarkup(replaceMatches(text, specifiers, toPart), context.markup);
  },
});

/** Android's texts: Java's format strings, with the tags of Android's `Html` class. */
export function androidSyntax(isFormatted: boolean): Syntax {
  const { placeholders, parse } = java(isFormatted);
  return { placeholders, parse: (text, context) => withBuiltInTags(parse(text, context)) };
}
