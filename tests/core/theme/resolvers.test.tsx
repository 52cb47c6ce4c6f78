import { richString } from 'richtext-intl';
import { markdown } from 'richtext-intl/markdown';
import { expect, test } from 'vitest';
import { blue, html, red, show } from '../../support/show';

const Link = ({ to, children }) => <a href={`#${to}`}>{children}</a>;

test.each([
  ['an element', (href) => <Link to={href} />, (href) => `<a href="#${href}">`],
  ['a function', (href) => (children) => <Link to={href}>{children}</Link>, (href) => `<a href="#${href}">`],
  ['props', () => ({ props: { rel: 'help' } }), (href) => `<a href="${href}" rel="help">`],
  ['another address', (href) => <a href={`/fr${href}`} />, (href) => `<a href="/fr${href}">`],
  ['nothing', () => null, (href) => `<a href="${href}">`],
])('`link` may give %s, for links of every origin', (_, link, opener) => {
  const options = {
    markup: markdown,
    values: { v: 'd' },
    tags: { x: { href: '/c' } },
    args: { v: { href: (name) => `/${name}` } },
    rules: [{ select: { text: 'e' }, href: '/e' }],
  };
  expect(html('<a href="/a">a</a>[b](/b)<x>c</x>{v}e', options, { theme: { link } })).toBe(
    Array.from('abcde', (letter) => `${opener(`/${letter}`)}${letter}</a>`).join(''),
  );
});

test("a link's own style wins over the theme's `link`, and a later link cuts a router's", () => {
  const theme = { link: (href) => [<Link to={href} />] };
  expect(
    html('<a href="/a">a</a>', { tags: { a: red } }, { theme: { link: () => ({ ...blue, top: 0 }) } }),
  ).toBe('<a href="/a" style="color:red;top:0">a</a>');
  expect(html('<a href="/a">ab</a>', { rules: [{ select: { text: 'b' }, href: '/b' }] }, { theme })).toBe(
    '<a href="#/a">a</a><a href="#/b">b</a>',
  );
});

test("resolveAttributes goes over a tag's style, and speaks for an unknown tag", () => {
  const theme = {
    tags: { b: { ...red, top: 0 } },
    resolveAttributes: (_, { tone }) => ({ color: tone, mapText: 'upper' }),
  };
  expect(html('<b tone="blue">a</b><b>b</b><x tone="blue">c</x>', { theme })).toBe(
    '<b style="color:blue;top:0">A</b><b style="color:red;top:0">b</b><span style="color:blue">C</span>',
  );
});

test.each([
  [{ resolveTag: (_, { to }) => ({ href: to }) }],
  [{ resolveTag: (_, { to }) => <Link to={to} /> }],
  [{ resolveAttributes: (_, { to }) => ({ as: 'a', props: { href: to } }) }],
  [{ tags: { go: (children, { attributes }) => <a href={attributes.to}>{children}</a> } }],
])("a script is no link, also from a theme's function: %o", (theme) => {
  for (const to of ['data:text/html,x', ' Java\tScript:go()', 'vbscript:go']) {
    const { html: markup, codes } = show({ message: `<go to="${to}">x</go>`, theme });
    expect([markup.replace(/<\/?span>/g, ''), codes]).toEqual(['x', ['unsafe-url']]);
  }
  expect(html('<go to="myapp://x">x</go>', { theme })).toContain('myapp://x');
});

test('a name is what the whole stack of themes makes of it', () => {
  const light = {
    tags: { warn: red, x: ['warn', { top: 0 }] },
    rules: [{ select: { text: 'b' }, extends: 'warn' }],
  };
  expect(html('<x>a</x>b', { theme: [light, { tags: { warn: blue } }] })).toBe(
    '<span style="color:blue;top:0">a</span><span style="color:blue">b</span>',
  );
  expect(html(richString('a').style('warn'), {}, { theme: light })).toBe('<span style="color:red">a</span>');
  expect(html('<x>a</x>', { tags: { x: ['b', red] } })).toBe('<b style="color:red">a</b>');
});

test.each([[{ className: 'k' }], [<u className="k" style={red} />]])(
  'the class of %o does not leak under a function',
  (x) => {
    const italic = (children) => <i>{children}</i>;
    for (const options of [{ values: { x: italic } }, { tags: { x: italic } }]) {
      expect(html('<x>a</x>', options, { theme: { tags: { x } } })).toBe('<i>a</i>');
    }
  },
);

test("`link` reaches a tag that is the user's own <a>, whose props win", () => {
  const theme = {
    link: () => ({ props: { target: '_blank', rel: 'help' } }),
    tags: { x: <a href="/a" target="_top" /> },
  };
  expect(html('<x>a</x>', { theme })).toBe('<a href="/a" target="_top" rel="help">a</a>');
});
