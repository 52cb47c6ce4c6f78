import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { cutAt } from '../../../features/parser/placeholders/printf.js';
import type { Part } from '../../../core/model/syntax.js';
import { checkLength } from '../../../core/problems/refusal.js';
import type { Syntax } from '../../model/raw-message.js';

const NAMED = /\$([\w@]+)\$/g;
const NUMBERED_OR_ESCAPED = /\$([1-9])|\$(\$+)/g;

function toPart([source, position, dollars]: RegExpExecArray): Part {
  return position ? { type: 'argument', name: position, index: +position - 1, source } : dollars!;
}

/** A browser extension's `$NAME$` and `$1`. `contents` holds what each name stands for, by its lower case. */
export const chrome = (contents: ReadonlyMap<string, string>): Syntax => ({
  placeholders: 'printf',
  parse(typed, { markup }) {
    let { length } = typed;
    const text = typed.replace(NAMED, (source, name: string) => {
      const content = contents.get(name.toLowerCase()) ?? source;
      checkLength((length += content.length - source.length));
      return content;
    });
    return applyMarkup(cutAt(text, text.matchAll(NUMBERED_OR_ESCAPED), toPart), markup);
  },
});
