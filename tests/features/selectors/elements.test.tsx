import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { blue, html, red, show, text } from '../../support/show';

const range = (start, end, style) => ({ select: { range: [start, end] }, ...style });

test.each([
  [
    'a later link cuts an earlier one',
    '<a href="/a" title="t">abc</a>',
    [range(1, 2, { href: '/b' })],
    '<a href="/a" title="t">a</a><a href="/b">b</a><a href="/a" title="t">c</a>',
  ],
  [
    'a line is cancelled in part',
    '<u>abc</u>',
    [range(1, 2, { textDecorationLine: 'none' })],
    '<u style="text-decoration:none"><span style="text-decoration:underline">a</span><span style="text-decoration-line:none">b</span><span style="text-decoration:underline">c</span></u>',
  ],
  [
    'ranges over the same text are one element',
    'ab',
    [range(0, 1, { padding: 2 }), range(0, 1, red)],
    '<span><span style="padding:2px;color:red">a</span>b</span>',
  ],
  [
    'a pill cuts the plain tag in its way',
    '<b>ab</b>c',
    [range(1, 3, { padding: 2 })],
    '<b>a</b><span style="padding:2px"><b>b</b>c</span>',
  ],
  [
    'a later language wins',
    'ab',
    [range(0, 1, { lang: 'fr' }), range(0, 2, { lang: 'de' })],
    '<span lang="de">ab</span>',
  ],
  [
    'a heading takes its rule',
    '<h1>a</h1>',
    [{ select: { tag: 'h1' }, as: 'h2', textAlign: 'center', marginTop: 0 }],
    '<h2 style="text-align:center;margin-top:0">a</h2>',
  ],
  [
    'so does each nested list',
    '<ul><li>a<ul><li>b</li></ul></li></ul>',
    [{ select: { tag: 'ul' }, listStyle: 'none', margin: 0 }],
    '<ul style="list-style:none;margin:0"><li>a<ul style="list-style:none;margin:0"><li>b</li></ul></li></ul>',
  ],
  [
    'a link keeps its target',
    '<a href="/a" target="_blank">a</a>',
    [{ select: { tag: 'a' }, href: '/b' }],
    '<a href="/b" target="_blank">a</a>',
  ],
  [
    'a link stays a link inside another element',
    '<a href="/a">a</a>',
    [{ select: { tag: 'a' }, as: 'b' }],
    '<b><a href="/a">a</a></b>',
  ],
  [
    'a link goes inside a list item',
    '<li>a</li>',
    [{ select: { tag: 'li' }, href: '/' }],
    '<li><a href="/">a</a></li>',
  ],
  [
    'touching tags get a link each',
    '<i>a</i><i>b</i>',
    [{ select: { tag: 'i' }, href: '/' }],
    '<a href="/"><i>a</i></a><a href="/"><i>b</i></a>',
  ],
  [
    '`each` keeps pills apart',
    'ab',
    [{ select: { regex: '.', each: true }, padding: 1 }],
    '<span><span style="padding:1px">a</span><span style="padding:1px">b</span></span>',
  ],
])('%s', (_, message, rules, expected) => expect(html(message, { rules })).toBe(expected));

test("an em in a rule is measured against the base's fixed size", () => {
  expect(html('ab', { rules: [range(1, 2, { fontSize: '2em' })], theme: { base: { fontSize: 20 } } })).toBe(
    '<span style="font-size:20px">a<span style="font-size:2em">b</span></span>',
  );
});

test("a later link cuts the base's", () => {
  expect(html('ab', { rules: [range(1, 2, { href: '/b' })], theme: { base: { href: '/a' } } })).toBe(
    '<a href="/a">a</a><a href="/b">b</a>',
  );
});

test.each([
  ['<p>One</p>\n\n<p>\n  Two\n  lines\n</p>\n', '<p>One</p><p>Two<br/>  lines</p>', 'One\nTwo\n  lines'],
  [
    'Do:\n<ul> <li>a</li> <li>b </li></ul>\nDone',
    'Do:<ul><li>a</li><li>b </li></ul>Done',
    'Do:\na\nb \nDone',
  ],
  ['<p>a<br></p><p></p><p>b</p>', '<p>a<br/></p><p></p><p>b</p>', 'a\nb'],
])('the blocks of %j', (message, markup, plain) =>
  expect([html(message), text(message)]).toEqual([markup, plain]),
);

test('no match crosses the edge of a block', () => {
  const list = richString('<li>ab</li><li>cd</li>');
  expect(list.select({ text: 'bc' }).count).toBe(0);
  expect(list.select({ regex: '\\w+' }).text('|')).toBe('ab|cd');
  expect(list.select({ range: [1, 3] }).replace('*').text).toBe('a**d');
  expect(html(list, { highlight: 'bc' })).not.toContain('mark');
});

test.each([
  ["art's art, party", 'art', 'en', 1],
  ['<p>a</p><p>b</p>', 'b', 'en', 1],
  ['ba a', 'a', 'en', 1],
  ['今天天气很好', '天气', 'zh', 1],
  ['今天天气很好', '天天', 'zh', 0],
])('whole words of %j that read %j', (message, word, locale, count) =>
  expect(richString(message, { locale }).select({ text: word, wholeWord: true }).count).toBe(count),
);

test('ranges inside one another to any depth keep their own colours', () => {
  const rules = Array.from({ length: 1500 }, (_, index) =>
    range(index, 3000 - index, index % 2 ? blue : red),
  );
  const markup = html('a'.repeat(3000), { rules });
  expect(markup.replace(/<[^>]*>/g, '')).toHaveLength(3000);
  expect(markup).toContain('<span style="color:blue">aa</span>');
});

test('more elements than React can nest are reported, and cost no text', () => {
  const rules = Array.from({ length: 300 }, (_, index) =>
    range(index, 600 - index, { className: `c${index}` }),
  );
  const { html: markup, codes } = show({ message: 'a'.repeat(600), rules });
  expect([markup.replace(/<[^>]*>/g, '').length, codes]).toEqual([600, ['limit']]);
});

test('paragraph properties follow the order of their rules', () => {
  const [left, centre] = [{ textAlign: 'left' }, { textAlign: 'center' }];
  expect(
    html('<h1>a</h1>', {
      rules: [
        { select: 'all', ...left },
        { select: { tag: 'h1' }, ...centre },
      ],
    }),
  ).toBe('<h1 style="text-align:center">a</h1>');
  expect(html('ab', { rules: [range(0, 2, left), range(0, 1, centre), range(0, 2, red)] })).toContain(
    'display:block;text-align:center',
  );
});

test('a later shorthand wins, and a block keeps the CSS of a rule that links it', () => {
  const options = {
    tags: { h1: { margin: 4, marginTop: 8 } },
    rules: [{ select: { tag: 'h1' }, margin: 0, href: '/' }],
  };
  expect(html('<h1>a</h1>', options)).toBe('<h1 style="margin-top:8px;margin:0"><a href="/">a</a></h1>');
});

test("the wrapper's style replaces the base's, also beside a rule", () => {
  const options = {
    style: { opacity: 0.9 },
    theme: { base: { opacity: 0.5 } },
    rules: [range(0, 1, { opacity: 0.2 })],
  };
  expect(html('ab', options)).toBe(
    '<span style="opacity:0.9"><span><span style="opacity:0.2">a</span>b</span></span>',
  );
});
