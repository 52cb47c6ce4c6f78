import fc from 'fast-check';
import { richString } from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import { createFormatter } from 'richtext-intl/core';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { html, runs } from '../../support/show';

// The cascade, one character at a time, beside what a browser would make of the HTML.

const Card = ({ children, style }) => (
  <label data-card="" style={style}>
    {children}
  </label>
);

const TAGS = {
  faint: { opacity: 0.5, color: 'gray' },
  large: { fontSize: '1.5em' },
  lined: { textDecoration: 'underline' },
  pill: { padding: 4, opacity: 0.25, fontSize: '0.5em', backgroundColor: 'pink' },
  painted: { background: 'tan' },
  typed: { font: 'bold 2em serif' },
  go: { href: '/go', color: 'green' },
  card: <Card />,
};
const BUILT_IN = {
  u: { textDecoration: 'underline' },
  small: { fontSize: 'smaller' },
  b: { fontWeight: 'bold' },
  mark: { backgroundColor: 'Mark', color: 'MarkText' },
  a: { href: '/a', color: 'navy', textDecoration: 'underline' },
};
const ARGS = { user: { href: '/user' }, tinted: { backgroundColor: 'lime' }, plain: {} };
const VALUES = { user: 'xz', tinted: 'xz', plain: 'xz' };

const scaleOf = (size) => (size === 'smaller' ? 0.8 : parseFloat(size ?? 1));
const round = (number) => +number.toFixed(6);

/** A style with its shorthands written out. Later declarations win, as in CSS. */
function longhands(style) {
  const written = {};
  for (const [name, value] of Object.entries(style)) {
    if (name === 'background') written.backgroundColor = value === 'none' ? 'transparent' : value;
    else if (name === 'font') [written.fontWeight, written.fontSize] = value.split(' ');
    else written[name === 'textDecorationLine' ? 'textDecoration' : name] = value;
  }
  return written;
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.array(tie('node'), { minLength: 1, maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('x', 'yz', 'xyz', ...Object.keys(ARGS).map((arg) => ({ arg }))),
    fc.record({ name: fc.constantFrom(...Object.keys({ ...TAGS, ...BUILT_IN })), children: tie('tree') }),
  ),
}));

function sourceOf(node) {
  if (Array.isArray(node)) return node.map(sourceOf).join('');
  if (typeof node === 'string') return node;
  if (node.arg) return `{${node.arg}}`;
  return `<${node.name}${node.name === 'a' ? ' href="/a"' : ''}>${sourceOf(node.children)}</${node.name}>`;
}

/** For each character, the tags and the argument around it, outer first. */
const charactersOf = (nodes, around = []) =>
  nodes.flatMap((node) =>
    typeof node === 'string'
      ? Array.from(node, () => around)
      : charactersOf(node.children ?? [VALUES[node.arg]], [...around, node]),
  );

const rule = fc.record({
  select: fc.oneof(
    fc
      .tuple(fc.nat(9), fc.integer({ min: 1, max: 6 }))
      .map(([start, length]) => ({ range: [start, start + length] })),
    fc.constantFrom(
      'all',
      { arg: '*' },
      ...['u', 'a', 'b', 'small', 'pill', 'faint', 'painted', 'typed'].map((tag) => ({ tag })),
    ),
  ),
  style: fc
    .subarray([
      [{ href: '/1' }, { href: '/2' }],
      [{ textDecoration: 'none' }, { textDecoration: 'underline' }, { textDecorationLine: 'none' }],
      [{ opacity: 0.8 }, { opacity: 0.3 }],
      [{ fontSize: '2em' }, { fontSize: '3em' }, { fontWeight: 'normal' }, { font: 'normal 4em serif' }],
      [{ color: 'red' }, { color: 'blue' }],
      [
        { backgroundColor: 'cyan' },
        { backgroundColor: 'transparent' },
        { background: 'plum' },
        { background: 'none' },
      ],
    ])
    .chain((groups) => fc.tuple(...groups.map((group) => fc.constantFrom(...group))))
    .map((styles) => Object.assign({}, ...styles)),
});

function selects(select, index, around) {
  if (select.range) return index >= select.range[0] && index < select.range[1];
  return select === 'all' || around.some(({ name, arg }) => (select.arg ? arg : name === select.tag));
}

const styleOf = ({ name, arg }) => (name === 'card' ? {} : (ARGS[arg] ?? TAGS[name] ?? BUILT_IN[name]));

/** What shows of nested styles. A link's own look is left out: it belongs to whichever element is the link. */
function shownBy(nested, ruled = {}) {
  const product = (property) => nested.reduce((total, style) => total * scaleOf(style[property]), 1);
  const innermost = (property, none) =>
    nested.findLast((style) => style[property] && style[property] !== none)?.[property];
  return {
    href: ruled.href ?? innermost('href'),
    underline: (ruled.textDecoration ?? innermost('textDecoration', 'none')) === 'underline',
    opacity: round(ruled.opacity ?? product('opacity')),
    size: round(ruled.fontSize ? scaleOf(ruled.fontSize) : product('fontSize')),
    weight: ruled.fontWeight ?? innermost('fontWeight', 'inherit') ?? 'normal',
    color: ruled.color ?? innermost('color'),
    background: ruled.backgroundColor ?? innermost('backgroundColor', 'transparent') ?? 'transparent',
  };
}

function modelOf(around, index, { base, rules }) {
  const styles = rules
    .filter(({ select }) => selects(select, index, around))
    .map(({ style }) => longhands(style));
  const ruled = Object.assign({}, ...styles);
  const nested = [base, ...around.map(styleOf)].map((style) =>
    style === BUILT_IN.a ? { href: '/a' } : longhands(style),
  );
  const shown = shownBy(nested, ruled);
  const isLinkLined = !!shown.href && !ruled.textDecoration;
  return { ...shown, underline: shown.underline || isLinkLined, isColorRuled: !!ruled.color };
}

const camelCase = (name) => name.replace(/-./g, ([, letter]) => letter.toUpperCase());

/** For each character of some HTML, the styles of the elements around it, built-in looks included. */
function stylesIn(markup) {
  const open = [];
  return [...markup.matchAll(/<(\/?)(\w+)([^>]*)>|[^<]/g)].flatMap(([, closes, name, attributes]) => {
    if (!name) return [[...open]];
    if (closes) return open.pop() && [];
    const read = (attribute) => new RegExp(`${attribute}="([^"]*)"`).exec(attributes)?.[1];
    const declarations = (read('style')?.split(';') ?? []).map((declaration) => declaration.split(':'));
    const css = longhands(Object.fromEntries(declarations.map(([key, value]) => [camelCase(key), value])));
    // A highlight lies over the result.
    open.push(read('class') ? {} : { ...BUILT_IN[name], href: read('href'), ...css });
    return [];
  });
}

/** What each character shows. Where no rule has set a colour, a link's own may stand for the model's. */
function seenIn(markup, models) {
  return stylesIn(markup).map((nested, index) => {
    const { isColorRuled, color } = models[index];
    const shown = shownBy(nested);
    const hasLinkColor = !isColorRuled && shown.color === 'navy';
    const links = nested.filter(({ href }) => href).length;
    return { ...shown, isColorRuled, color: hasLinkColor ? color : shown.color, ...(links > 1 && { links }) };
  });
}

const cases = fc.record({
  nodes: tree,
  rules: fc.array(rule, { maxLength: 3 }),
  /** The rules from this one on are calls of `.style()`. */
  firstCall: fc.nat(4),
  base: fc.constantFrom(
    {},
    {},
    { opacity: 0.9, fontSize: '1.25em', background: 'ivory' },
    { href: '/base', color: 'teal' },
  ),
  highlight: fc.constantFrom(undefined, undefined, 'zx'),
});

function render({ nodes, rules, firstCall, base, highlight }) {
  const all = rules.map(({ select, style }) => ({ select, ...style }));
  const source = sourceOf(nodes);
  const message =
    firstCall < all.length ? richString(source, { values: VALUES }).style(all.slice(firstCall)) : source;
  // The class tells a highlight from the message's own marks.
  const marks = highlight &&
    !source.includes('<mark>') && { highlight, tags: { mark: { className: 'hit' } } };
  const theme = { base, tags: TAGS, args: ARGS };
  return html(message, { values: VALUES, rules: all.slice(0, firstCall), ...marks }, { theme });
}

test('each character has the link, underline, opacity, font, colour and background that won on it', () => {
  fc.assert(
    fc.property(cases, (given) => {
      const models = charactersOf(given.nodes).map((around, index) => modelOf(around, index, given));
      expect(seenIn(render(given), models)).toEqual(models);
    }),
    runs(2000),
  );
});

test('the core alone gives each character the same link', () => {
  const linksIn = (markup) => stylesIn(markup).map((nested) => nested.flatMap(({ href }) => href ?? []));
  fc.assert(
    fc.property(cases, (given) => {
      const { toReact } = createFormatter({
        strict: true,
        theme: { base: given.base, tags: TAGS, args: ARGS },
      });
      const node = toReact({ message: compileMessage(sourceOf(given.nodes)), values: VALUES });
      expect(linksIn(renderToStaticMarkup(node))).toEqual(linksIn(render({ ...given, rules: [] })));
    }),
    runs(300),
  );
});

test("a user's component is never cut, and a pill only by a link", () => {
  fc.assert(
    fc.property(cases, (given) => {
      const tags = new Set(charactersOf(given.nodes).flat());
      const count = (name) => [...tags].filter((tag) => tag.name === name).length;
      const markup = render(given);
      expect(markup.split('data-card').length - 1).toBe(count('card'));
      const pills = markup.split('padding').length - 1;
      const hasLinks = markup.includes('href');
      expect(hasLinks ? Math.min(pills, count('pill')) : pills).toBe(count('pill'));
    }),
    runs(1000),
  );
});
