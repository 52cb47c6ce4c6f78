// @vitest-environment jsdom
import { render } from '@testing-library/react';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { RichText } from 'richtext-intl';
import { expect, test } from 'vitest';
import { html, red, runs, text } from '../../support/show';

const SVG = ['text', 'tspan', 'textPath', 'desc', 'title'];
const greeting = {
  message: 'שלום <b>{name}</b>,\n<a href="/x">{n}</a>',
  values: { name: 'Bo', n: -5 },
  locale: 'he',
};
const GREETING = 'שלום Bo,\n-5';

test.each([...SVG, 'option', 'textarea'])('<%s> gets plain text, whoever asks for it', (Name) => {
  const Parent = SVG.includes(Name) ? 'svg' : 'form';
  for (const asking of [
    { as: Name },
    { theme: { base: <Name /> } },
    { message: `<x>${greeting.message}</x>`, tags: { x: { as: Name } } },
  ]) {
    const page = (
      <Parent>
        <RichText {...greeting} highlight="bo" translateSafe {...asking} />
      </Parent>
    );
    expect(renderToStaticMarkup(page)).toBe(`<${Parent}><${Name}>${GREETING}</${Name}></${Parent}>`);
  }
});

test.each([
  ['{v}', { values: { v: <i>Bo</i> } }, '<text>Bo</text>'],
  ['<img src="/a.png" alt="ok"/>!', {}, '<text>ok!</text>'],
  ['<p>a</p><p>b</p>', {}, '<text>a\nb</text>'],
  ['<ruby>東<rt>とう</rt></ruby>', {}, '<text>東</text>'],
  ['{v}', { values: { v: 'שם' }, isolate: true }, '<text>\u2068שם\u2069</text>'],
  ['<x>a</x>', { tags: { x: (children) => <b>{children}</b> } }, '<text>a</text>'],
  ['a', { theme: { base: { href: '/x', mapText: 'upper' } } }, '<text>A</text>'],
  ['a', { x: 4, className: 'label', style: red }, '<text x="4" style="color:red" class="label">a</text>'],
  ['a', { id: 'k', locale: 'fr' }, '<text lang="en" dir="ltr">a</text>'],
])('SVG text shows %j with %j', (message, options, expected) =>
  expect(html(message, { as: 'text', ...options })).toBe(expected),
);

test('under a component, tags can be tspans, in a fallback too', () => {
  const options = { as: (props) => <text {...props} />, tags: { b: <tspan fill="red" /> }, isolate: false };
  expect(html('Hi <b>{name}</b>', { ...options, id: 'k', locale: 'he', values: { name: 'דנה' } })).toBe(
    '<text lang="en" dir="ltr">Hi <tspan fill="red">דנה</tspan></text>',
  );
});

test('an empty tag leaves an element its own text', () => {
  const tags = { note: <textarea defaultValue="mine" />, none: <option>None</option> };
  expect(html('<note/><none/>', { tags })).toBe('<textarea>mine</textarea><option>None</option>');
});

test('in a browser, a title names the document and a textarea holds its text', () => {
  const { container } = render(
    <>
      <RichText as="title" message="שלום {name}" values={greeting.values} locale="he" />
      <RichText as="textarea" {...greeting} />
    </>,
  );
  expect([document.title, container.querySelector('textarea').value]).toEqual(['שלום Bo', GREETING]);
});

test('the text is that of toText, whatever the rules and the highlight', () => {
  const parts = [
    'tea ',
    'pot',
    '\n',
    '<br>',
    '{v}',
    '<b>a b</b>',
    '<p>c\nd</p>',
    '<a href="/x">e</a>',
    '<ruby>f<rt>g</rt></ruby>',
    '<img src="/i" alt="h">',
  ];
  const select = fc.constantFrom('all', { text: 'a' }, { arg: 'v' }, { tag: 'b' }, { range: [1, 6] });
  const style = fc.constantFrom(
    red,
    { mapText: 'upper' },
    { textAlign: 'center' },
    { href: '/y' },
    { as: 'em' },
  );
  const rules = fc.array(
    fc.tuple(select, style).map(([select, style]) => ({ select, ...style })),
    { maxLength: 3 },
  );
  const messages = fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 6 })
    .map((list) => list.join(''));
  fc.assert(
    fc.property(messages, rules, fc.constantFrom('', 'a', 'tpot'), (message, rules, highlight) => {
      const options = { values: { v: 'שם' }, rules, highlight };
      expect(html(message, { ...options, as: 'desc' })).toBe(`<desc>${text(message, {}, options)}</desc>`);
    }),
    runs(300),
  );
});
