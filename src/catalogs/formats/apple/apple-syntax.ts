import type { Part } from '../../../core/model/syntax.js';
import type { ArgumentNode } from '../../../core/model/template.js';
import { own } from '../../../core/support/objects.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import {
  replaceMatches,
  findSpecifiers,
  toPrintfArgument,
  toPrintfFormat,
} from '../../../features/parser/placeholders/printf.js';
import type { Syntax, SyntaxContext } from '../../model/raw-message.js';
import { givenSizes, indexesFrom, isPercentage } from '../shared/specifiers.js';

const POSITION = String.raw`[1-9]\d*\$`;
const SPECIFIER = new RegExp(
  String.raw`%(?:%|(?<position>${POSITION})?(?:#@(?<variable>[^\s@%]+)@|` +
    // Xcode may name a value, for the symbols that it generates.
    String.raw`(?:\([^\s()%]+\))?(?<flags>[-+0#,']*)(?:(?<width>[1-9]\d*)|(?<widthStar>\*(?:${POSITION})?))?` +
    String.raw`(?:\.(?:(?<precision>\d+|(?=f))|(?<precisionStar>\*(?:${POSITION})?)))?` +
    String.raw`(?:hh?|ll?|[qzjtL])?(?<conversion>[@sSdiufegxXocDUOFEGC])))`,
  'g',
);
const SYNONYMS: Record<string, string> = { D: 'd', U: 'd', O: 'o', F: 'f', C: 'c' };

// Foundation's Markdown syntax for text attributes: ^[2 item](inflect: true).
const ATTRIBUTED = /\^\[((?:[^[\]]|\[[^[\]]*\])*)\]\(\s*(\w+)\s*:[^()]*\)/g;

const isProse = (match: RegExpExecArray): boolean => /[DUOFEGC]$/.test(match[0]) && isPercentage(match);

function withoutAttributes(text: string, { report }: SyntaxContext): string {
  return text.replace(ATTRIBUTED, (_, content: string, name: string) => {
    const advice = /^(inflect|agree|morph)/.test(name) ? 'Write a plural, with each form.' : 'Use a tag.';
    report(
      'unsupported',
      `^[…](${name}: …) works only on Apple's systems, so its text shows as typed. ${advice}`,
    );
    return content;
  });
}

/** Foundation's format strings. */
export const apple: Syntax = {
  placeholders: 'printf',
  parse(typed, context) {
    const text = withoutAttributes(typed, context);
    const take = indexesFrom(context.firstIndex);

    function toValue(match: RegExpExecArray): ArgumentNode {
      const { position, conversion = '' } = match.groups!;
      const format = {
        ...toPrintfFormat(match, own(SYNONYMS, conversion)),
        ...givenSizes(match, take),
      };
      return toPrintfArgument(match, take(position), format);
    }

    function toPart(match: RegExpExecArray): Part {
      const { position, variable } = match.groups!;
      if (match[0] === '%%') return '%';
      return variable ? context.variable(variable, take(position)) : toValue(match);
    }

    const specifiers = findSpecifiers(text, SPECIFIER).filter((match) => !isProse(match));
    return applyMarkup(replaceMatches(text, specifiers, toPart), context.markup);
  },
};
