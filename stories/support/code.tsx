import { Fragment, type ReactElement } from 'react';
import { createFormatter, type Rule, type Selector } from 'richtext-intl';

function Swatch({ children }: { children: string }): ReactElement {
  return (
    <span className="swatch">
      <i style={{ background: children }} />
      {children}
    </span>
  );
}

const RIGHT_TO_LEFT = String.raw`[\p{scx=Arabic}\p{scx=Hebrew}]`;

const STRING: Selector = { regex: /(?<!\w)("(\\.|[^"])*"|'(\\.|[^'])*')/ };

const PLACEHOLDERS = [
  // After a case's key, braces hold text.
  /(?<!(select, \w+|=\d+|zero|one|two|few|many|other) )\{[\w.]+(, \w+(, [^{},]+)?)?\}/,
  /(?<=\{)\w+(?=, (plural|select))/,
  /%[\d$]*l?[@sd]/,
  /(?<!["'])#/,
];

const RULES: readonly Rule[] = [
  { select: STRING, className: 'token-string' },
  // A sentence from right to left is laid out so. A plural's syntax keeps its order, around isolated words.
  {
    select: { regex: `(?<=^.)(?!.*, plural).*${RIGHT_TO_LEFT}.*(?=.$)`, flags: 'u', in: STRING },
    dir: 'rtl',
  },
  { select: { regex: `${RIGHT_TO_LEFT}+( ${RIGHT_TO_LEFT}+)*`, flags: 'u' }, as: 'bdi' },
  { select: { regex: /<\/?[\w-]+[^<>]*>/, each: true, in: STRING }, className: 'token-tag', dir: 'ltr' },
  { select: PLACEHOLDERS.map((regex) => ({ regex, in: STRING })), className: 'token-argument', dir: 'ltr' },
  { select: { regex: /#[\da-f]{6,8}\b/ }, as: Swatch },
  { select: { regex: /^\s*\/[/*].*/ }, className: 'token-comment' },
];

// Apart from the providers, so that no story's theme reaches its own source.
const { toReact } = createFormatter({ markup: 'none', placeholders: 'none', isolate: false });

/** Source text, coloured by the kit's own rules. */
export function Code({ text }: { text: string }): ReactElement {
  return (
    <code className="code">
      {text.split('\n').map((line, index) => (
        <Fragment key={index}>
          {index > 0 && '\n'}
          {line && toReact({ message: line, rules: RULES })}
        </Fragment>
      ))}
    </code>
  );
}
