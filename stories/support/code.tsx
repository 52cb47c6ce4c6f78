import { Fragment, type ReactElement, type ReactNode } from 'react';
import { createFormatter, type Rule } from 'richtext-intl';

function Swatch({ children }: { children: string }): ReactElement {
  return (
    <span className="swatch">
      <i style={{ background: children }} />
      {children}
    </span>
  );
}

const RIGHT_TO_LEFT = String.raw`[\p{scx=Arabic}\p{scx=Hebrew}]`;

const STRING = /(?<!\w)("(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*')/;

const PLACEHOLDERS = [
  // After a case's key, braces hold text.
  /(?<!(select, \w+|=\d+|zero|one|two|few|many|other) )\{[\w.]+(, \w+(, [^{},]+)?)?\}/,
  /(?<=\{)\w+(?=, (plural|select))/,
  /%[\d$]*l?[@sd]/,
  /(?<!^|["'])#(?![\da-f]{3})/,
];

// Isolated, so that braces and commas stay where they were typed.
const WORDS: Rule = { select: { regex: `${RIGHT_TO_LEFT}+( ${RIGHT_TO_LEFT}+)*`, flags: 'u' }, as: 'bdi' };

const IN_CODE: readonly Rule[] = [WORDS, { select: { regex: /^ *\/[/*].*/m }, className: 'token-comment' }];

const IN_A_STRING: readonly Rule[] = [
  WORDS,
  { select: { regex: /<\/?[\w-]+[^<>]*>|&\w+;|\\n/, each: true }, className: 'token-tag', dir: 'ltr' },
  { select: PLACEHOLDERS.map((regex) => ({ regex })), className: 'token-argument', dir: 'ltr' },
  { select: { regex: /#[\da-f]{6,8}\b/ }, as: Swatch },
];

// Apart from the providers, so that no story's theme reaches its own source.
const { toReact } = createFormatter({ markup: 'none', placeholders: 'none', lineBreaks: false });

const colored = (message: string, rules: readonly Rule[]): ReactNode =>
  message && toReact({ message, rules });

function StringLiteral({ literal }: { literal: string }): ReactElement {
  const text = literal.slice(1, -1);
  // A plural's syntax reads best in its own order.
  const isRightToLeft = new RegExp(RIGHT_TO_LEFT, 'u').test(text) && !text.includes(', plural');
  return (
    <span className="token-string">
      {literal[0]}
      <span dir={isRightToLeft ? 'rtl' : 'ltr'}>{colored(text, IN_A_STRING)}</span>
      {literal[0]}
    </span>
  );
}

/** Source text, coloured by the kit's own rules. */
export function Code({ text }: { text: string }): ReactElement {
  return (
    <code className="code">
      {text.split(STRING).map((part, index) => (
        <Fragment key={index}>
          {index % 2 ? <StringLiteral literal={part} /> : colored(part, IN_CODE)}
        </Fragment>
      ))}
    </code>
  );
}
