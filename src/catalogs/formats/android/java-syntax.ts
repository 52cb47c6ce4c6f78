import { isBlockTag } from '../../../core/model/html.js';
import type { SelectNode, TemplateNode } from '../../../core/model/template.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { TAG } from '../../../features/parser/markups/tags.js';
import {
  cutAt,
  findSpecifiers,
  toArgument,
  toPrintfFormat,
} from '../../../features/parser/placeholders/printf.js';
import type { Part } from '../../../core/model/syntax.js';
import { own } from '../../../core/support/objects.js';
import type { Syntax, SyntaxContext } from '../../model/raw-message.js';
import { mapNodes } from '../../model/map-nodes.js';
import { DATE_CONVERSION, toDateParts } from './java-dates.js';
import { isPercentage } from '../shared/prose.js';
import { indexesFrom } from '../shared/value-places.js';

// C's `%@`, `%i` and `%ld` are no Java, but they come with texts that an app shares with iOS.
const SPECIFIER = new RegExp(
  String.raw`%(?:[%n]|(?<position>[1-9]\d*\$)?(?<flags>[-+0#,'<(]*)(?<width>[1-9]\d*)?(?:\.(?<precision>\d+|(?=f)))?` +
    String.raw`(?:(?<date>[tT]${DATE_CONVERSION})|(?:hh?|ll?|[qzjL])?(?<conversion>[@sSdiufeEgGxXocCbBhHaA])))`,
  'g',
);

/** The tags that Android's `Html` draws, as the built-in ones that look alike. */
const TAGS: Record<string, string> = { tt: 'code', cite: 'i', dfn: 'i', div: 'p' };

const isBlock = (node: TemplateNode): boolean =>
  typeof node !== 'string' && node.type === 'tag' && isBlockTag(node.name);

/** Each keeps its spelling in `typed`, so that a theme's own style for it still wins. */
const withBuiltInTags = (nodes: readonly TemplateNode[]): TemplateNode[] =>
  mapNodes(nodes, (node) => {
    if (node.type !== 'tag' && node.type !== 'unclosed') return node;
    const name = own(TAGS, node.name.toLowerCase());
    // A paragraph cannot hold other blocks, and those break the line already.
    const holdsBlocks = node.type === 'tag' && node.children.some(isBlock);
    return name ? { ...node, name: holdsBlocks ? 'span' : name, typed: node.name } : node;
  });

/** `%b` is false for `false` and for nothing, and true for all else. */
function toBoolean({ 0: source }: RegExpExecArray, index: number): SelectNode {
  const [yes, no] = source.endsWith('B') ? [['TRUE'], ['FALSE']] : [['true'], ['false']];
  const cases = { false: no, null: no, undefined: no, other: yes };
  return { type: 'select', name: `${index + 1}`, index, source, cases };
}

function toParts(match: RegExpExecArray, index: number, { report }: SyntaxContext): Part | Part[] {
  const { flags = '', date, conversion = '' } = match.groups!;
  if (date) return toDateParts(toArgument(match, index, { kind: 'date' }), date, report);
  if (/[bB]/.test(conversion)) return toBoolean(match, index);
  if (/[hHaA]/.test(conversion)) {
    report('unsupported', `${match[0]} works only in Java, so its value shows as it is. Use %s or %f.`);
    return toArgument(match, index, { kind: 'printf', conversion: 's' });
  }
  if (flags.includes('('))
    report(
      'unsupported',
      `${match[0]} shows a minus sign, not brackets. Give the value a format in \`args\`.`,
    );
  // Java's %g keeps its trailing zeros, as C's %#g does.
  const kept = flags.replace(/[<(]/g, '') + (/[gG]/.test(conversion) ? '#' : '');
  return toArgument(match, index, toPrintfFormat(match, conversion, kept));
}

// "5%<b>" and "20%(estimated)" have their percent sign before a tag or a bracket.
const BEFORE_TAG_OR_WORD = new RegExp(String.raw`%(?:${TAG}|\((?:[^dfeEgG\d.,+]|\p{L}{2}))`, 'uy');

function isProse(match: RegExpExecArray, isFormatted: boolean): boolean {
  BEFORE_TAG_OR_WORD.lastIndex = match.index;
  if (BEFORE_TAG_OR_WORD.test(match.input)) return true;
  return isPercentage(match) && !(isFormatted && /[sdf]$/.test(match[0]));
}

/** Java's format strings. `isFormatted` is false where the file says that a `%` may be plain text. */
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
    return applyMarkup(cutAt(text, specifiers, toPart), context.markup);
  },
});

/** Android's texts: Java's format strings, with the tags of its `Html`. */
export function androidSyntax(isFormatted: boolean): Syntax {
  const { placeholders, parse } = java(isFormatted);
  return { placeholders, parse: (text, context) => withBuiltInTags(parse(text, context)) };
}
