import { parseIcu } from '../../../features/parser/placeholders/icu.js';
import { Refusal } from '../../../core/problems/refusal.js';
import type { Syntax } from '../../model/raw-message.js';

/** An open brace. */
interface Level {
  readonly kind: 'select' | 'plural' | 'text';
  /** The value that `#` stands for inside the brace. */
  readonly counted: string | undefined;
  hasOther?: boolean;
}

const TOKEN =
  /''|'[{}#][^']*'|&#\w+;|=\s*"#|(?<other>(?<![\w-])other\s*)?\{(?:\s*(?<name>[^\s{},]+)\s*,\s*(?<type>selectordinal|select|plural)\s*,)?|[}#]/g;

/**
 * Rewrites Lingui's ICU as FormatJS's. In Lingui's, a select needs no `other`, and a plural's `#` works inside its
 * selects.
 */
function toStandardIcu(text: string): string {
  const open: Level[] = [];
  let done = 0;
  let standard = '';
  for (const { 0: token, index, groups } of text.matchAll(TOKEN)) {
    const [outer, level] = [open.at(-2), open.at(-1)];
    standard += text.slice(done, index);
    done = index + token.length;
    if (token === '}') standard += open.pop()?.kind === 'select' && !level!.hasOther ? ' other {}}' : token;
    else if (token === '#' && outer?.kind === 'select' && outer.counted)
      standard += `{${outer.counted}, number}`;
    else standard += token;

    const { name, type, other } = groups!;
    if (type === 'select') open.push({ kind: 'select', counted: level?.counted });
    else if (type) open.push({ kind: 'plural', counted: name });
    else if (token.endsWith('{')) {
      if (level && other) level.hasOther = true;
      open.push({ kind: 'text', counted: level?.counted });
    }
  }
  return standard + text.slice(done);
}

export const lingui: Syntax = {
  placeholders: 'icu',
  parse: (text, { markup }) => parseIcu(text.includes('select') ? toStandardIcu(text) : text, markup),
};

/** One form of an ICU plural that Lingui exported as a gettext plural. Its `#` is still the number. */
export const linguiForm = (name: string): Syntax => ({
  placeholders: 'icu',
  parse(text, context) {
    const [plural, ...rest] = lingui.parse(`{${name}, plural, other {${text}}}`, context);
    if (rest.length || typeof plural !== 'object' || plural.type !== 'plural')
      throw new Refusal('syntax', 'a form has a "}" that closes nothing');
    return plural.cases.other!;
  },
});
