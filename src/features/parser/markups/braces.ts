import { hasSlot } from '../slots.js';
import { BLANK, type Markup, type Token } from '../../../core/model/syntax.js';

const ESCAPE_OR_BRACE = /(\{[{}]|\{[^{}:\n]+:|[{}])/;

function tokenize(text: string): Token[] {
  // The names of the open braces. A brace that starts no tag has none, and is text along with its closing brace.
  const open: (string | undefined)[] = [];
  return text.split(ESCAPE_OR_BRACE).map((source, index): Token => {
    if (index % 2 === 0) return source;
    if (source === '{{' || source === '{}') return source[1]!;
    if (source === '}') {
      if (!open.length) return { kind: 'close', name: '', source };
      const name = open.pop();
      return name ? { kind: 'close', name, source } : source;
    }
    const name = hasSlot(source) ? '' : source.slice(1, -1);
    open.push(name);
    return name ? { kind: 'open', name, source } : source;
  });
}

/** Hides the braces of tags from ICU. Inside a placeholder a brace starts an ICU case. Elsewhere `{name:` starts a tag. */
function shield(source: string): string {
  const open: ('tag' | 'placeholder' | 'case')[] = [];
  let escapeEnd = 0;
  return source.replace(
    /\{(?=([{}]|[^{}:,\n]+:)?)|\}/g,
    (brace, next: string | undefined, offset: number) => {
      if (offset < escapeEnd) return BLANK;
      if (brace === '}') return open.pop() === 'tag' ? BLANK : brace;
      if (open.at(-1) === 'placeholder') open.push('case');
      else if (!next) open.push('placeholder');
      else {
        if (next.length === 1) escapeEnd = offset + 2;
        else open.push('tag');
        return BLANK;
      }
      return brace;
    },
  );
}

/** `{name:text}` is the tag `name`; `{{` and `{}` are literal braces. */
export const braces: Markup = { tokenize, shield };
