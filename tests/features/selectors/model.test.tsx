// @vitest-environment jsdom
import fc from 'fast-check';
import { richString } from 'richtext-intl';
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
  pill: { padding: 4, opacity: 0.25, fontSize: '0.5em' },
  go: { href: '/go', color: 'green' },
  card: <Card />,
};
const BUILT_IN = {
  u: { textDecoration: 'underline' },
  small: { fontSize: 'smaller' },
  b: {},
  a: { href: '/a' },
};
const SCALES = { smaller: 0.8 };

const scaleOf = (size) => SCALES[size] ?? parseFloat(size || 1);
const round = (number) => +number.toFixed(6);

const { tree } = fc.letrec((tie) => ({
  tree: fc.array(tie('node'), { minLength: 1, maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('x', 'yz', 'xyz'),
    fc.record({ name: fc.constantFrom(...Object.keys({ ...TAGS, ...BUILT_IN })), children: tie('tree') }),
  ),
}));

const sourceOf = (nodes) =>
  nodes
    .map((node) =>
      typeof node === 'string'
        ? node
        : `<${node.name}${node.name === 'a' ? ' href="/a"' : ''}>${sourceOf(node.children)}</${node.name}>`,
    )
    .join('');

/** For each character, the tags around it, outer first. */
const charactersOf = (nodes, around = []) =>
  nodes.flatMap((node) =>
    typeof node === 'string'
      ? Array.from(node, () => around)
      : charactersOf(node.children, [...around, node]),
  );

const rule = fc.record({
  select: fc.oneof(
    fc
      .tuple(fc.nat(9), fc.integer({ min: 1, max: 6 }))
      .map(([start, length]) => ({ range: [start, start + length] })),
    fc.constantFrom('all', ...['u', 'a', 'b', 'small', 'pill', 'faint'].map((tag) => ({ tag }))),
  ),
  style: fc.record(
    {
      href: fc.constantFrom('/1', '/2'),
      textDecoration: fc.constantFrom('none', 'underline'),
      opacity: fc.constantFrom(0.8, 0.3),
      fontSize: fc.constantFrom('2em', '3em'),
      color: fc.constantFrom('red', 'blue'),
    },
    { requiredKeys: [] },
  ),
});

function selects(select, index, around) {
  if (select.range) return index >= select.range[0] && index < select.range[1];
  return select === 'all' || around.some(({ name }) => name === select.tag);
}

function modelOf(around, index, base, rules) {
  const nested = [base, ...around.map(({ name }) => TAGS[name] ?? BUILT_IN[name])];
  const ruled = Object.assign(
    {},
    ...rules.filter(({ select }) => selects(select, index, around)).map(({ style }) => style),
  );
  const product = (property) => nested.reduce((total, style) => total * scaleOf(style[property]), 1);
  // Of nested links in the message itself, the outer holds.
  const href = ruled.href ?? nested.find((style) => style.href)?.href;
  const isLined = !!href || nested.some((style) => style.textDecoration);
  return {
    href,
    underline: ruled.textDecoration ? ruled.textDecoration === 'underline' : isLined,
    opacity: round(ruled.opacity ?? product('opacity')),
    size: round(ruled.fontSize ? scaleOf(ruled.fontSize) : product('fontSize')),
    color: ruled.color ?? nested.findLast((style) => style.color)?.color,
  };
}

function seenOf(around) {
  const declared = (element, property) => element.style[property] || BUILT_IN[element.localName]?.[property];
  const product = (property) =>
    round(around.reduce((total, element) => total * scaleOf(declared(element, property)), 1));
  const links = around.filter(({ localName }) => localName === 'a');
  expect(links.length).toBeLessThan(2);
  return {
    href: links[0]?.getAttribute('href'),
    underline: around.some(
      (element) =>
        (declared(element, 'textDecoration') ?? (links.includes(element) && 'underline')) === 'underline',
    ),
    opacity: product('opacity'),
    size: product('fontSize'),
    color: around.findLast(({ style }) => style.color)?.style.color,
  };
}

const shownIn = (node, around = []) =>
  [...node.childNodes].flatMap((child) =>
    child.nodeType === Node.TEXT_NODE
      ? Array.from(child.data, () => seenOf(around))
      : shownIn(child, [...around, child]),
  );

const parse = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup });

const cases = fc.record({
  nodes: tree,
  rules: fc.array(rule, { maxLength: 3 }),
  /** The rules from this one on are calls of `.style()`. */
  firstCall: fc.nat(4),
  base: fc.constantFrom({}, {}, { opacity: 0.9, fontSize: '1.25em' }),
  highlight: fc.constantFrom(undefined, undefined, 'zx'),
});

function render({ nodes, rules, firstCall, base, highlight }) {
  const all = rules.map(({ select, style }) => ({ select, ...style }));
  const message =
    firstCall < all.length ? richString(sourceOf(nodes)).style(all.slice(firstCall)) : sourceOf(nodes);
  return parse(html(message, { rules: all.slice(0, firstCall), highlight }, { theme: { base, tags: TAGS } }));
}

test('each character has the link, underline, opacity, size and colour that won on it', () => {
  fc.assert(
    fc.property(cases, (given) => {
      const expected = charactersOf(given.nodes).map((around, index) =>
        modelOf(around, index, given.base, given.rules),
      );
      expect(shownIn(render(given))).toEqual(expected);
    }),
    runs(4000),
  );
});

test("a user's component is never cut, and a pill only by a link", () => {
  fc.assert(
    fc.property(cases, (given) => {
      const tags = new Set(charactersOf(given.nodes).flat());
      const count = (name) => [...tags].filter((tag) => tag.name === name).length;
      const root = render(given);
      expect(root.querySelectorAll('[data-card]')).toHaveLength(count('card'));
      const pills = root.querySelectorAll('[style*=padding]').length;
      const hasLinks = given.rules.some(({ style }) => style.href);
      expect(hasLinks ? Math.min(pills, count('pill')) : pills).toBe(count('pill'));
    }),
    runs(1000),
  );
});
