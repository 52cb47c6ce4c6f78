import fc from 'fast-check';
import { richString } from 'richtext-intl';
import { markdown } from 'richtext-intl/markdown';
import { expect, test } from 'vitest';
import { read, resources } from '../../support/catalog-files';
import { ignore, runs, show } from '../../support/show';

const soupOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
      ),
      { maxLength: 24, size: 'max' },
    )
    .map((chosen) => chosen.join(''));

const COMMON = ['a', ' ', '\n', '"', "'", '\\', '\x81', '\x8d', '\x8f', '0'];
const TAGS = [
  '<',
  '>',
  '</',
  '/>',
  '<b>',
  '</b>',
  '<a href="',
  '<a href=',
  '">',
  '</a>',
  '<x',
  '<br>',
  '<img src=',
  '&',
  '&#',
  ';',
  '=',
];
const ICU = ['{', '}', '{v}', '{v, plural, other {', '{v, select, other {', '}}', '#', ','];
const PRINTF = ['%', '%@', '%1$s', '%d', '%%', '$', '.', '-', '9', 'f', 'g', 'x', 'c', '%#@v@'];
const HOSTILE = [
  'javascript:go()',
  ' jAvA\tscript:go()',
  'data:text/html,x',
  '<script>',
  '</b>',
  '<u>',
  '{v}',
  '%@',
  '&lt;',
  '"',
  '**',
  '{u:x}',
  '\x810\x8d',
];

const SYNTAXES = {
  tags: [soupOf(...COMMON, ...TAGS, ...ICU), (v) => ({ values: { v } })],
  printf: [soupOf(...COMMON, ...TAGS, ...PRINTF), (v) => ({ values: [v, v] })],
  braces: [
    soupOf(...COMMON, ...PRINTF, '{', '}', '{{', '{}', '{b:', ':'),
    (v) => ({ markup: 'braces', values: [v] }),
  ],
  markdown: [
    soupOf(...COMMON, ...TAGS, '{v}', '*', '**', '_', '`', '[', '](', ')', '![', '~~'),
    (v) => ({ markup: markdown, values: { v } }),
  ],
};

test.each(Object.entries(SYNTAXES))(
  '%s: no throw, and no markup or unsafe URL from a value',
  (_, [messages, optionsFor]) => {
    fc.assert(
      fc.property(messages, fc.constantFrom(...HOSTILE), (message, value) => {
        const { html } = show({ message, ...optionsFor(value) });
        expect(html).not.toMatch(/<(script|u)\b|<[^>]* (href|src)="\s*(java\s*script|data):/i);
      }),
      runs(1500),
    );
  },
);

const shapeOf = (fragments) =>
  fragments.map((part) =>
    part.type === 'tag'
      ? [part.name, shapeOf(part.children)]
      : part.type === 'argument'
        ? part.name
        : part.text,
  );

test.each(Object.entries(SYNTAXES))(
  "%s: no value changes a message's structure",
  (_, [messages, optionsFor]) => {
    fc.assert(
      fc.property(messages, fc.oneof(fc.constantFrom(...HOSTILE), messages), (message, value) => {
        const shapeWith = (given) =>
          shapeOf(richString(message, { ...optionsFor(given), onProblem: ignore }).fragments);
        expect(shapeWith(value)).toEqual(shapeWith('plain'));
      }),
      runs(700),
    );
  },
);

test('.strings: no throw, and a good entry before the noise survives', () => {
  fc.assert(
    fc.property(soupOf(...COMMON, '=', ';', '/*', '*/', '//', '\\U', '"k" = "v";'), (noise) => {
      expect(read('en.lproj/a.strings', `"first" = "kept";\n${noise}`).say('first')).toBe('kept');
    }),
    runs(1500),
  );
});

test('Android escapes: no throw, and the entries around the noise survive', () => {
  fc.assert(
    fc.property(soupOf(...COMMON, ...TAGS, ...PRINTF, '\\u', '\\n', '@string/', '?'), (noise) => {
      const { say } = read(
        'values/s.xml',
        resources(
          `<string name="before">1</string><string name="noise">${noise}</string><string name="after">2</string>`,
        ),
      );
      expect(say('before') + say('after')).toBe('12');
    }),
    runs(1500),
  );
});
