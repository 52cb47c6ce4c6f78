import fc from 'fast-check';
import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { ignore, runs, show } from '../../support/show';

const SITE = 'https://a.example';
const hrefOf = (href, values) =>
  richString(`<a href="${href}">x</a>`, { values, onProblem: ignore }).fragments[0].attributes.href;

test.each([
  ['{a}{b}', SITE, '/b/c?d=1#e', `${SITE}/b/c?d=1#e`],
  ['{a}{b}', '', '/b', '/b'],
  ['{a}page', '/', '', '/page'],
  ['{a}{b}', `${SITE}/`, 'b/c', `${SITE}/b%2Fc`],
  ['{a}/{b}', SITE, '/b', `${SITE}/%2Fb`],
  [`${SITE}{a}`, '/b/c', '', `${SITE}/b/c`],
  ['https://{a}.example.org:{b}/', 'fr', 8080, 'https://fr.example.org:8080/'],
  ['tel:{a}', '+4712', '', 'tel:+4712'],
  ['sms:{a}?body={b}', '+4712', 'a&b', 'sms:+4712?body=a%26b'],
  ['/s?q={a}&r={b}', '1+1', '..', '/s?q=1%2B1&r=..'],
  ['../{a}/{b}', 'v1.2', '...', '../v1.2/...'],
])('%s with %j and %j', (href, a, b, expected) => expect(hrefOf(href, { a, b })).toBe(expected));

test.each([
  ['/{a}/{b}', '', 'b.example'],
  ['{a}{b}', SITE, '.b.example'],
  ['{a}{b}', SITE, '@b.example'],
  ['{a}{b}', '', '//b.example'],
  ['{a}{b}', '/', '/\t\\b.example'],
  ['{a}{b}', `${SITE}/docs`, '/%2E%2e/admin'],
  ['{a}.{b}', SITE, 'org'],
  ['{a}/b.example', '/', ''],
  ['https://{a}.example.org', 'b.example/', ''],
  ['https://{a}/{b}', '', 'b.example'],
  ['/users/{a}/edit', '..', ''],
  ['/users/{a}{b}/edit', '.', '.'],
])('%s refuses %j and %j', (href, a, b) => {
  expect(show({ message: `<a href="${href}">x</a>`, values: { a, b } })).toMatchObject({
    html: 'x',
    codes: ['unsafe-url'],
  });
});

test('a link keeps the origin and the folder that its message or its first value fixed', () => {
  const PAGE = 'https://page.example/here/';
  const value = fc
    .array(
      fc.constantFrom(...'/\\.@:?#\t %'.split(''), '..', '//', '%2e', 'b.example', 'https:', '80', '。'),
      {
        maxLength: 4,
      },
    )
    .map((pieces) => pieces.join(''));
  const start = fc.constantFrom(
    SITE,
    `${SITE}/`,
    `${SITE}/docs/`,
    `${SITE}:8080`,
    '//a.example',
    '/',
    '/docs/',
    'docs/',
  );
  const rest = fc.constantFrom('{a}', '{a}{b}', '{a}/{b}', '{a}.{b}/x', '{a}?q={b}', '{a}#{b}');
  let links = 0;
  fc.assert(
    fc.property(start, fc.boolean(), rest, value, value, (base, isValue, end, a, b) => {
      const href = hrefOf((isValue ? '{base}' : base) + end, { base, a, b });
      if (href === undefined) return;
      links++;
      const [link, fixed] = [href, base].map((url) => new URL(url, PAGE));
      expect(link.origin).toBe(fixed.origin);
      expect(link.pathname.slice(0, fixed.pathname.length)).toBe(fixed.pathname);
    }),
    runs(3000),
  );
  expect(links).toBeGreaterThan(runs(3000).numRuns / 3);
});
