import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { cutAt, findSpecifiers } from '../../../features/parser/placeholders/printf.js';
import type { Part } from '../../../core/model/syntax.js';
import type { Syntax } from '../../model/raw-message.js';

const MARKER = /%(?<localized>L)?(?<position>[1-9]\d?|n)/g;

function toPart({ 0: source, groups }: RegExpExecArray): Part {
  const { localized, position = '' } = groups!;
  const place = position === 'n' ? { name: 'count' } : { name: position, index: +position - 1 };
  return { type: 'argument', ...place, source, ...(localized && { format: { kind: 'number' } }) };
}

/** Qt's and KDE's `%1`, `%L1` for a grouped number, and `%n` for a plural's count. */
export const qt: Syntax = {
  placeholders: 'printf',
  parse: (text, { markup }) => applyMarkup(cutAt(text, findSpecifiers(text, MARKER), toPart), markup),
};
