import fc from 'fast-check';
import ICU from 'i18next-icu';
import { createElement, Fragment } from 'react';
import { Trans as LibraryTrans, nodesToString, getDefaults, I18nextProvider } from 'react-i18next';
import { Trans } from 'richtext-intl/i18next';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/show';
import { bridged, htmlUnder, instance, processor } from './i18next-support';

const Card = ({ children, ...props }) => <section {...props}>{children}</section>;
const Icon = ({ iconName }) => <svg data-icon={iconName} />;
const link = <a href="/x" />;

/** The HTML of both components, for the same props. */
const compare = (i18n, props, children = []) => ({
  ours: bridged(i18n, createElement(Trans, props, ...children)).html,
  theirs: htmlUnder(i18n, createElement(LibraryTrans, props, ...children)),
});

const both = (html) => ({ ours: html, theirs: html });

describe("with no theme, Trans gives react-i18next's HTML for", () => {
  // prettier-ignore
  test.each([
    ['a key alone', 'Hallo', {}],
    ['a newline, and right-to-left values', '<0>a\n{{name}}</0>', { values: { name: 'שלום' }, components: [link] }],
    ['values among the children', 'Hallo <1>{{name}}</1>, {{n, number}}', {}, 'Hi ', <a href="/me">{{ name: 'Bo' }}</a>, { n: 1200, format: 'number' }],
    ['values beside those among the children', '{{a}} {{b}}', { values: { a: 'given' } }, { a: 'child' }, { b: 'child' }],
    ['a count among the children', { k_one: 'eins', k_other: '{{count}} viele' }, {}, { count: 2 }],
    ['numbers within each parent', '<1><1>b</1><0>a</0></1><0/>', {}, <hr />, <Card><kbd>a</kbd><code>b</code></Card>],
    ['numbers inside kept tags', '<p><0>a</0></p><p><0>b</0></p>', {}, <p><kbd>a</kbd></p>, <p><code>b</code></p>],
    ['numbered texts and values', '<0>Hallo </0><1>{{name}}</1>', {}, 'Hi ', { name: 'Bo' }],
    ['one element twice', '<0>a</0> <0>b</0>', { components: [link] }],
    ['numbers as the keys of components', '<1><0>a</0></1>', { components: { 0: link, 1: <Card /> } }],
    ['components beside children', '<l>a</l> <1>b</1>', { components: { l: link } }, 'x', <u>y</u>],
    ['components with the names of HTML', '<b>a</b><br/><Code>c</Code>', { components: { b: link, br: <hr />, Code: <Card /> } }],
    ['an empty tag, and its own children', '<0/> <1></1> <2></2>', { components: [<u>own</u>, <u>own</u>, <Card><hr /></Card>] }],
    ['a dynamic list', 'Liste: <1></1>', {}, 'List: ', <ul i18nIsDynamicList>{['a', 'b'].map((item) => <li key={item}>{item}</li>)}</ul>],
    ['a fragment', '<0>a <1>b</1></0>', {}, <>x<u>y</u></>],
    ['attributes as props', '<0 href="/de" rel="help">a</0> <icon iconName="{{name}}"/>', { values: { name: 'star' }, components: { 0: link, icon: <Icon /> } }],
    ["an element's own style", '<0>a</0>', { components: [<span style={{ color: 'red' }} className="c" />] }],
    ['a tag that nothing knows', 'Tippe <name>x</name>, <leer/> oder a < b', { components: [link] }],
    ['markup in a value', '<0>{{name}}</0>', { values: { name: '</0><strong>&amp; "{{x}}"' }, components: [link] }],
    ['values that are nothing', '[{{a}}{{b}}{{c}}] {{d}} {{e}}', { values: { a: undefined, b: null, c: '', d: 0, e: false } }],
    ['a missing value', 'Hallo {{name}}', {}],
    ['defaults', {}, { defaults: '<0>{{n}}</0>', values: { n: 1 }, components: [link] }],
    ['children, where no language has the key', {}, {}, 'Read ', <a href="/x">this</a>],
    ['a key made from children', { 'Read <1>this</1>': 'Lies <1>das</1>' }, { i18nKey: undefined }, 'Read ', <a href="/x">this</a>],
    ['a text that is its own key', { 'Hi {{n}}': 'Hi {{n}}' }, { i18nKey: 'Hi {{n}}', values: { n: 1 } }, 'Other'],
    ['white space between tags', '<0> </0>\n  <0>a</0>\u00a0<br>\n', { components: [link] }],
    ['a kept tag that has props', '<0>a</0>', {}, <strong id="s">x</strong>],
    ['a selector', {}, { i18nKey: ($) => $.cart.pay, ns: 'shop' }],
    ['a list of keys', 'Zweiter', { i18nKey: ['none', 'k'] }],
    ['no key and no text', {}, { i18nKey: undefined, parent: 'p' }],
    ['an empty text', '', {}, 'Default'],
    ['a fallback language', {}, { i18nKey: 'english' }],
    ['count and context', { k_f_one: 'eine', k_f_other: '{{count}} Frauen' }, { count: 2, context: 'f' }],
    ['ns', {}, { i18nKey: 'title', ns: 'shop' }],
    ['a namespace in the key', {}, { i18nKey: 'shop:title' }],
    ['tOptions', { k_ordinal_other: '{{count}}. {{who}}' }, { tOptions: { count: 3, ordinal: true, who: 'Bo' } }],
    ['another language', {}, { i18nKey: 'english', tOptions: { lng: 'en' } }],
    ['formatParams', '{{price, currency}}', { values: { price: 5 }, tOptions: { formatParams: { price: { currency: 'EUR' } } } }],
    ['replace', { k: '{{lng}} $t(more)', more: '{{lng}}' }, { tOptions: { replace: { lng: 'Go' } } }],
    ['a parent and its props', '<0>a</0>', { parent: Card, className: 'c', components: [link] }],
    ['a value in a nested key', { k: '$t(role.{{role}}) {{role}}', role: { admin: '<strong>Chef</strong>' } }, { values: { role: 'admin' } }],
    ['values passed to a nested text', { k: '$t(n, {"count": {{a}}, "context": "{{b}}"}) {{a}}', n_f_one: 'eine', n_f_other: '{{count}}' }, { values: { a: 1, b: 'f' } }],
    ['nesting in a value', { k: '{{a}}', secret: 'x' }, { values: { a: '$t(secret)' } }],
  ])('%s', (_, de, props, ...children) => {
    const { ours, theirs } = compare(instance(typeof de === 'string' ? { k: de } : de), { i18nKey: 'k', ...props }, children);
    expect(ours).toBe(theirs);
  });

  // prettier-ignore
  test.each([
    [{ defaultTransParent: 'div' }, 'a', {}],
    [{ transEmptyNodeValue: 'leer' }, {}, {}],
    [{ hashTransKey: (text) => `h${text.length}` }, { h5: 'Hallo' }, { i18nKey: undefined }, 'Hello'],
    [{ transKeepBasicHtmlNodesFor: ['table', 'b'] }, { '<b>a</b><1>b</1>': '<table></table><1>c</1>' }, { i18nKey: undefined }, <b>a</b>, <strong>b</strong>],
    [{ transSupportBasicHtmlNodes: false }, { '<0>a</0>': '<0>b</0>' }, { i18nKey: undefined }, <strong>a</strong>],
    [{ transWrapTextNodes: 'font' }, 'a {{n}} <0>b<br/>c</0>', { values: { n: 1 }, components: [link] }],
    [{ transWrapTextNodes: 'span' }, 'Nur Text', {}],
    [{ unescape: (text) => text.replace('&star;', '☆') }, '<0>&star;</0>', { components: [link] }],
    [{ transDefaultProps: { values: { n: 1 }, components: { l: link } } }, '<l>{{n}}</l><c/>', { components: { c: <Card /> } }],
  ])('the option %o', (react, de, props, ...children) => {
    const { ours, theirs } = compare(instance(typeof de === 'string' ? { k: de } : de, { react }), { i18nKey: 'k', ...props }, children);
    expect(ours).toBe(theirs);
  });

  // prettier-ignore
  test.each([
    ['other delimiters', { interpolation: { escapeValue: false, prefix: '%{', suffix: '}' } }, '<0>%{a}</0> {{a}}'],
    ['default variables', { interpolation: { escapeValue: false, defaultVariables: { app: 'Laden' } } }, '{{app}} {{a}}'],
    ['a handler for missing values', { missingInterpolationHandler: () => '?' }, '{{none}}'],
    ['a handler for missing keys', { parseMissingKeyHandler: (key) => `<0>${key}</0>!` }, undefined],
    ['joined arrays', { joinArrays: '<br/>' }, ['{{a}}', 'b']],
    ['cimode', { lng: 'cimode' }, 'a'],
  ])('%s', (_, options, k) => {
    const { ours, theirs } = compare(instance({ k }, options), { i18nKey: 'k', values: { a: 'A' }, components: [link] });
    expect(ours).toBe(theirs);
  });

  test('a t of its own: fixed, from another instance, or a stub', () => {
    const i18n = instance({ k: 'Hier' });
    const other = instance({ k: '<strong>Dort {{n}}</strong>' });
    expect(compare(i18n, { i18nKey: 'pay', t: i18n.getFixedT('de', 'shop', 'cart') })).toEqual(
      both('Zahlen'),
    );
    expect(compare(i18n, { i18nKey: 'k', values: { n: 1 }, t: other.getFixedT('de') })).toEqual(
      both('<strong>Dort 1</strong>'),
    );
    expect(compare(i18n, { i18nKey: 'k', values: { n: 1 }, i18n: other })).toEqual(
      both('<strong>Dort 1</strong>'),
    );
    expect(compare(i18n, { i18nKey: 'k', t: (key) => key }, ['Hi ', { name: 'Bo' }])).toEqual(both('Hi Bo'));
  });

  test("the provider's default namespace", () => {
    const i18n = instance({});
    const node = (
      <I18nextProvider i18n={i18n} defaultNS="shop">
        <Trans i18nKey="title" />
      </I18nextProvider>
    );
    expect(bridged(i18n, node).html).toBe('<strong>Laden</strong>');
  });

  test.each([
    ['capitals', (text) => text.toUpperCase(), '<0>HALLO ADA</0>'],
    [
      'its first letter',
      (text) => text.replace(/o (.)/, (_, letter) => `o ${letter.toUpperCase()}`),
      '<0>hallo Ada</0>',
    ],
    [
      'its key and options',
      (text, keys, { name }) => `${text} ${keys[0]} ${name}`,
      '<0>hallo ada</0> translation:k ada',
    ],
    ['a cut', (text) => text.slice(0, 11), '<0>hallo ad</0>'],
  ])('a post-processor that goes by %s', (_, process, wanted) => {
    const i18n = instance({ k: '<0>hallo {{name}}</0>' }, { postProcess: 'p' }, processor('p', process));
    const html = compare(i18n, {
      i18nKey: 'translation:k',
      values: { name: 'ada' },
      components: [<u />],
    });
    expect(html).toEqual(both(wanted.replaceAll('0>', 'u>')));
  });

  test.each([{}, { escapeVariables: true }])('the ICU plugin with %o', (options) => {
    const k =
      '<0>{name}</0> {g, select, f {ihre {g}} other {seine}} {n, plural, one {# Tag} other {<0>#</0> Tage}}';
    const i18n = instance({ k }, {}, new ICU(options));
    const props = { values: { name: '<0>&', g: 'f', n: 1200 }, components: [<u />], shouldUnescape: true };
    expect(compare(i18n, { i18nKey: 'k', ...props })).toEqual(
      both('<u>&lt;0&gt;&amp;</u> ihre f <u>1.200</u> Tage'),
    );
    expect(compare(i18n, { i18nKey: 'none' }, ['Hi ', { name: 'Bo' }])).toEqual(both('Hi Bo'));
  });
});

describe('on random children', () => {
  const VALUES = { name: 'Bo', place: 'Köln am Rhein', n: 1200 };
  const word = fc.constantFrom('a', 'b c', ' ', '\n', "it's", 'x > y', 'مرحبا', '. ');
  const value = fc.constantFrom(...Object.keys(VALUES)).map((name) => ({ [name]: VALUES[name] }));
  const empty = fc.constantFrom(
    <br />,
    <hr className="r" />,
    <Icon iconName="i" />,
    <img src="/i.png" alt="" loading="lazy" />,
  );
  const holder = fc.constantFrom(
    ['strong'],
    ['i'],
    ['em', { id: 'e' }],
    ['b'],
    ['span', { style: { top: 0 } }],
    [Card],
    [Fragment],
  );
  const { children } = fc.letrec((tie) => ({
    children: fc.array(tie('child'), { minLength: 1, maxLength: 4 }),
    child: fc.oneof({ maxDepth: 3 }, word, value, empty, tie('element'), tie('element')),
    element: fc
      .tuple(holder, tie('children'))
      .map(([[type, props], inner]) => createElement(type, props, ...inner)),
  }));

  /** Numbers inside the second `<i>` count the children of the second `i`, so two of those cannot change places. */
  function turn(parts) {
    const kept = parts.flatMap((part) => /^<[a-z]+>/.exec(part)?.[0] ?? []);
    return (new Set(kept).size < kept.length ? parts : parts.toReversed()).join('');
  }

  /** Turns the order of the texts and tags around at each level, as a translator may. */
  function reversed(text) {
    const levels = [[]];
    for (const token of text.split(/(<\/?\w+\/?>)/)) {
      if (token.startsWith('</')) {
        const [opener, ...inner] = levels.pop();
        levels.at(-1).push(opener + turn(inner) + token);
      } else if (/^<\w+>$/.test(token)) levels.push([token]);
      else levels.at(-1).push(token.replaceAll('a ', 'ä '));
    }
    return turn(levels[0]);
  }

  test.each([{}, { transWrapTextNodes: 'span' }, { transKeepBasicHtmlNodesFor: ['b', 'br'] }])(
    'the HTML is the same with %o',
    (react) => {
      const i18n = instance({}, { react, keySeparator: false, nsSeparator: false });
      fc.assert(
        fc.property(
          children,
          fc.constantFrom('k', undefined),
          fc.boolean(),
          (nodes, i18nKey, isTranslated) => {
            const source = nodesToString(nodes, { ...getDefaults(), ...react });
            i18n.removeResourceBundle('de', 'translation');
            if (isTranslated)
              i18n.addResourceBundle('de', 'translation', { [i18nKey ?? source]: reversed(source) });
            const { ours, theirs } = compare(i18n, { i18nKey }, nodes);
            expect(ours).toBe(theirs);
          },
        ),
        runs(300),
      );
    },
  );
});
