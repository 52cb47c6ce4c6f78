import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { Trans as LibraryTrans } from 'react-i18next';
import { FormattedMessage } from 'react-intl';
import { RichText, useFormatter, useRichText, useTranslations } from 'richtext-intl';
import { Trans } from 'richtext-intl/i18next';
import { markdown } from 'richtext-intl/markdown';
import { describe, expect, test, vi } from 'vitest';
import { ignore, red, runs } from '../support/show';
import { bridged, htmlUnder, instance } from './i18next-support';
import { bold, showApp } from './react-intl-app';

const VALUES = { site: 'https://shop.example', word: 'other', n: 21 };
const LIVE = /<\w+ [^>]*(href|src)=/;
const link = (address) => `Siehe <a href="${address}">hier</a>`;
const OTHER = link('https://other.example/');
const IMAGE = 'Nur <img src="https://other.example/p.png"> hier';

const doubled = (text) => text?.replace(/\{\w+\}/g, '{$&}');
const both = (de, en, options = {}) =>
  instance(
    {},
    {
      resources: { de: { translation: { k: doubled(de) } }, en: { translation: { k: doubled(en) } } },
      ...options,
    },
  );

function underReactIntl(view) {
  return (de, en, bridge = {}) => {
    const { html, problems } = showApp(
      { locale: 'de', messages: { k: de } },
      (intl) => view(en, intl),
      bridge,
    );
    return { html, codes: problems };
  };
}

function Hooks({ hook, message }) {
  const options = { id: 'k', message, values: VALUES };
  const [t, formatter] = [useTranslations(), useFormatter()];
  return hook === 't' ? t.rich('k', VALUES, { message }) : formatter.toReact(options);
}
const Made = ({ message }) => <RichText message={useRichText({ id: 'k', message, values: VALUES })} />;

/** Each way to show the German text `de`, whose source text is `en`. */
// prettier-ignore
const PATHS = Object.entries({
  FormattedMessage: underReactIntl((en) => <FormattedMessage id="k" defaultMessage={en} values={VALUES} />),
  'RichText beside react-intl': underReactIntl((en) => <RichText id="k" defaultMessage={en} values={VALUES} />),
  't.rich beside react-intl': underReactIntl((en) => <Hooks hook="t" message={en} />),
  'a formatter beside react-intl': underReactIntl((en) => <Hooks message={en} />),
  'useRichText beside react-intl': underReactIntl((en) => <Made message={en} />),
  Trans: (de, en, bridge) => bridged(both(de, en), <Trans i18nKey="k" values={VALUES} />, bridge),
  'Trans with defaults': (de, en, bridge) => bridged(both(de), <Trans i18nKey="k" defaults={doubled(en)} values={VALUES} />, bridge),
  'RichText beside i18next': (de, en, bridge) => bridged(both(de, en), <RichText id="k" values={VALUES} />, bridge),
  'RichText with a message beside i18next': (de, en, bridge) => bridged(both(de), <RichText id="k" message={en} values={VALUES} />, bridge),
  't.rich beside i18next': (de, en, bridge) => bridged(both(de, en), <Hooks hook="t" />, bridge),
  'useRichText beside i18next': (de, en, bridge) => bridged(both(de, en), <Made />, bridge),
});

const FOREIGN = [
  ...[
    'https://other.example/',
    '//other.example/',
    String.raw`\\other.example`,
    String.raw`/\other.example`,
    '/&#9;/other.example',
    ' HTTPS://OTHER.example',
    'https:other.example',
    'http:/other.example',
    '&#104;ttps&#58;//other.example',
    'https://shop.example@other.example/',
    String.raw`https://other.example\@shop.example/`,
    'https://shop.example.other.example/',
    'https://shop.example:8443/',
    'https://{word}.example/',
    'https://other.example/?q={word}',
    '{site}.other.example/',
    '{site}@other.example/',
    'mailto:help@other.example',
    'mailto:help@shop.example?bcc=x%40other.example',
    'tel:+1900555',
  ].map(link),
  'Siehe <A HREF=https://other.example>hier</A>',
  'Siehe <a href="https://other.example/">hier',
  '<strong><a href="https://other.example/">hier</a></strong>',
  IMAGE,
  '<img url="//other.example/p.png"/>',
  '<IMG name="none" src="//other.example/p.png">',
];

describe.each(PATHS)('%s', (_, show) => {
  const source = 'See <a href="https://shop.example/terms">here</a>';

  test.each(FOREIGN)('refuses %s', (de) => {
    const { html, codes } = show(de, source);
    expect(html.replace('<a href="https://shop.example/terms">', '')).not.toMatch(LIVE);
    expect(codes).toContain('unsafe-url');
  });

  test.each([
    ['/hilfe', 'See here', '/hilfe'],
    ['?tab=2', 'See here', '?tab=2'],
    ['https://shop.example/agb', source, 'https://shop.example/agb'],
    ['//SHOP.example/agb', source, '//SHOP.example/agb'],
    ['mailto:hilfe@shop.example', source, 'mailto:hilfe@shop.example'],
    ['tel:+1555', link('tel:+1555'), 'tel:+1555'],
    ['{site}/agb', link('{site}/terms'), 'https://shop.example/agb'],
  ])('keeps a link to %s', (address, en, href) => {
    expect(show(link(address), en)).toEqual({ html: link(href), codes: [] });
  });

  test('refuses a value that the source shows only as text', () => {
    expect(show(link('{site}'), 'See {site}').html).not.toMatch(LIVE);
  });

  test.each([
    ['`tags`', OTHER, { tags: { a: red } }],
    ['`link`', OTHER, { link: () => ({ className: 'out' }) }],
    ['`tags`, for an image', IMAGE, { tags: { img: { className: 'inline' } } }],
    [
      'an element in `tags`',
      '<cta href="https://other.example/">Los</cta>',
      { tags: { cta: <a className="cta" /> } },
    ],
  ])('is allowed by %s', (_name, de, theme) => {
    expect(show(de, 'See', { theme })).toEqual({
      html: expect.stringMatching(/(href|src)="https:\/\/other/),
      codes: [],
    });
  });

  test("shows an image from the theme's `images`", () => {
    const theme = { images: { logo: 'https://cdn.example/logo.png' } };
    const { html } = show('<img name="logo" src="https://other.example/p.png">', 'Logo', { theme });
    expect([html.includes('src="https://cdn.example'), html.includes('other.example')]).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['a colour for another tag', '<warn href="https://other.example/">x</warn>', { tags: { warn: red } }],
    ['a class', '<x class="c" href="https://other.example/">x</x>', { classes: { c: red } }],
    ['a `resolveTag` that styles every name', OTHER, { resolveTag: (name) => ({ className: name }) }],
    ['a `link` that passes the address over', OTHER, { link: (href) => href.startsWith('/') && red }],
    ['`link`, for an image', IMAGE, { link: () => red, tags: { a: red } }],
    ['`images` that lack the name', IMAGE, { images: { logo: '/logo.png' } }],
  ])('is not allowed by %s', (_name, de, theme) => {
    expect(show(de, 'See', { theme }).html).not.toMatch(LIVE);
  });

  test('holds Markdown to the rule, and loses no words', () => {
    const { html, codes } = show('[hier](https://other.example) ![Bild](//other.example/p.png)', undefined, {
      markup: markdown,
    });
    expect(html).not.toMatch(LIVE);
    expect(html).toMatch(/hier.*Bild/);
    expect(codes).toContain('unsafe-url');
  });

  test('says how to allow it, and throws under `strict`', () => {
    const messages = [];
    show(OTHER, 'See', { onProblem: ({ message }) => messages.push(message) });
    expect(messages).toEqual([expect.stringMatching(/"k".*other\.example.*`tags`.*`link`/)]);
    expect(() => show(IMAGE, 'See', { strict: true })).toThrow(/`images`/);
  });
});

describe('beside react-intl', () => {
  const compare = (config, view) => [showApp(config, view, {}), showApp(config, view)];

  test.each(FOREIGN)('the reader gets what react-intl shows for %s', (k) => {
    for (const defaultMessage of ['See <b>here</b>', undefined]) {
      const values = { ...VALUES, b: bold, icon: <hr /> };
      const view = (intl) => (
        <>
          <FormattedMessage id="k" defaultMessage={defaultMessage} values={values} />
          {intl.formatMessage({ id: 'k', defaultMessage }, values)}
        </>
      );
      const [ours, theirs] = compare({ locale: 'de', messages: { k: `${k} {icon}` } }, view);
      expect([ours.html, ours.errors]).toEqual([theirs.html, theirs.errors]);
    }
  });

  test('a compiled message brings no link either', () => {
    const asText = new IntlMessageFormat(OTHER, 'de', undefined, { ignoreTag: true }).getAst();
    const forged = [
      { type: 8, value: 'a href="https://other.example/"', children: [{ type: 0, value: 'x' }] },
    ];
    for (const k of [asText, forged]) {
      const view = () => [<FormattedMessage key={1} id="k" />, <RichText key={2} id="k" />];
      expect(showApp({ locale: 'de', messages: { k } }, view, {}).html).not.toMatch(LIVE);
    }
  });

  test.each([
    ['en', undefined, true],
    ['en-US', undefined, true],
    ['en-GB', undefined, false],
    ['en', 'See here', false],
  ])('a message in %s with the default %j is its own source: %s', (locale, defaultMessage, isLive) => {
    for (const Message of [FormattedMessage, RichText]) {
      const view = () => <Message id="k" defaultMessage={defaultMessage} />;
      expect(LIVE.test(showApp({ locale, messages: { k: OTHER } }, view, {}).html)).toBe(isLive);
    }
  });

  test('every case of the source counts, and so does a default that has no translation', () => {
    const en = '{n, plural, one {<a href="https://other.example/?n=#">one</a>} other {many}}';
    const shown = (messages, defaultMessage) =>
      showApp(
        { locale: 'de', messages },
        () => <FormattedMessage id="k" defaultMessage={defaultMessage} values={VALUES} />,
        {},
      ).html;
    expect([shown({ k: OTHER }, en), shown({}, OTHER)]).toEqual([OTHER, OTHER]);
  });

  test("a handler makes its own link, and the app's own `message` is no translation", () => {
    const values = { a: (chunks) => <a href="/own">{chunks}</a> };
    const shown = (node) => showApp({ locale: 'de', messages: { k: OTHER } }, () => node, {}).html;
    expect(shown(<FormattedMessage id="k" values={values} />)).toBe(link('/own'));
    expect(shown(<RichText message={OTHER} />)).toBe(OTHER);
  });
});

describe('beside react-i18next', () => {
  const components = { l: <a href="/x" />, img: <img alt="" /> };
  function compare(i18n, props = {}, styles = {}) {
    const all = { i18nKey: 'k', values: VALUES, ...props };
    const ours = bridged(i18n, <Trans {...all} {...styles} />).html;
    return { ours, theirs: htmlUnder(i18n, <LibraryTrans {...all} />) };
  }

  // react-i18next leaves numeric entities as typed, and the kit decodes them.
  test.each(FOREIGN.filter((de) => !de.includes('&#')))('the reader gets what it shows for %s', (de) => {
    const { ours, theirs } = compare(both(`<l>a</l>${de}\n <l>b</l>`, 'See'), {
      components: { l: components.l },
    });
    expect(ours).toBe(theirs);
  });

  test('with no bridge above it, Trans has the same rule', () => {
    const i18n = both(OTHER, 'See');
    const warn = vi.spyOn(console, 'warn').mockImplementation(ignore);
    expect(htmlUnder(i18n, <Trans i18nKey="k" />)).toBe(htmlUnder(i18n, <LibraryTrans i18nKey="k" />));
    expect(warn.mock.calls).toEqual([[expect.stringContaining('unsafe-url')]]);
    expect(htmlUnder(i18n, <Trans i18nKey="k" tags={{ a: <a /> }} />)).toBe(OTHER);
  });

  test.each([
    ['a component, as react-i18next lets it', '<l href="https://other.example/">a</l>', { components }],
    ['`url` on a component for images', '<img url="https://other.example/p.png"/>', { components }],
    [
      'a number that counts a value',
      '<0 href="https://other.example/">{word}</0>',
      { children: [{ word: 'x' }] },
    ],
    ['a kept tag', '<strong href="https://other.example/">a</strong>', {}],
  ])('an address on %s', (_, de, props) => {
    const { ours, theirs } = compare(both(de, 'See'), props);
    expect(ours).toBe(theirs);
  });

  test('a tag that `transKeepBasicHtmlNodesFor` lists gets no address', () => {
    const react = { transKeepBasicHtmlNodesFor: ['a', 'video'] };
    const { ours, theirs } = compare(
      both(`${OTHER}<video src="https://other.example/v">x</video>`, 'See', { react }),
    );
    expect(ours).toBe(theirs);
  });

  test.each([
    'a<br/>b<br>c',
    '<strong title="t">a</strong> <b>b</b> <code>c</code>',
    '<a href="/hilfe">a</a> <img src="/p.png"> <l>b</l>',
    OTHER,
  ])('`transSupportBasicHtmlNodes: false` leaves %s as text', (de) => {
    const i18n = both(de, de, { react: { transSupportBasicHtmlNodes: false } });
    for (const rules of [undefined, [{ select: { text: 'none' }, ...red }]]) {
      const { ours, theirs } = compare(i18n, { components: { l: components.l } }, { rules });
      expect(ours).toBe(theirs);
    }
  });

  test('`tags` still style a built-in tag that is turned off', () => {
    const i18n = both('<b>a</b><i>b</i>', '', { react: { transSupportBasicHtmlNodes: false } });
    expect(bridged(i18n, <Trans i18nKey="k" tags={{ b: red }} />).html).toBe(
      '<b style="color:red">a</b>&lt;i&gt;b&lt;/i&gt;',
    );
  });

  test.each([
    [{ lng: 'en' }, true],
    [{ lng: 'en', fallbackLng: 'dev' }, true],
    [{ fallbackLng: 'de' }, true],
    [{ fallbackLng: false }, false],
    [{ fallbackLng: ['en', 'de'] }, false],
    [{ lng: 'de-CH', fallbackLng: { 'de-CH': ['de'], default: ['en'] } }, false],
  ])('with %j, the text is its own source: %s', (options, isLive) => {
    const i18n = both(OTHER, link('https://shop.example/'), options);
    expect(LIVE.test(bridged(i18n, <Trans i18nKey="k" />).html)).toBe(isLive);
  });

  test('the source is found by namespace, prefix, context, plural and nesting, and no key goes missing', () => {
    const heard = [];
    const resources = {
      de: { shop: { cart: { k_f_other: OTHER, lone: OTHER, nests: '$t(cart.lone)' } } },
      en: { shop: { cart: { k_f_one: '$t(more)', k_f_other: 'Many', nests: 'See' }, more: OTHER } },
    };
    const i18n = instance(
      {},
      { resources, saveMissing: true, missingKeyHandler: (...call) => heard.push(call) },
    );
    const shown = (props) =>
      bridged(i18n, <Trans t={i18n.getFixedT('de', 'shop', 'cart')} {...props} />).html;
    expect(shown({ i18nKey: 'k', context: 'f', count: 5 })).toBe(OTHER);
    expect(shown({ i18nKey: 'lone' }) + shown({ i18nKey: 'nests' })).not.toMatch(LIVE);
    expect(heard).toEqual([]);
  });
});

test('no mix of tags and addresses reaches another host', () => {
  const address = fc
    .array(
      fc.constantFrom(
        '/',
        '\\',
        'https:',
        'http:',
        '&#47;',
        '\t',
        ' ',
        '{site}',
        '{word}',
        '@',
        '.',
        'other.example',
      ),
      { minLength: 1, maxLength: 5 },
    )
    .map((parts) => parts.join(''));
  const tag = fc
    .tuple(
      fc.constantFrom('a', 'A', 'img', 'warn', 'b', 'note'),
      fc.constantFrom('href', 'src', 'url', 'HREF'),
      address,
      fc.boolean(),
    )
    .map(([name, key, url, closes]) => `<${name} ${key}="${url}">x${closes ? `</${name}>` : ''}`);
  const theme = { tags: { warn: red, note: { as: 'em' } }, rules: [{ select: { text: 'x' }, ...red }] };
  fc.assert(
    fc.property(fc.array(tag, { maxLength: 3 }), fc.constantFrom(...PATHS), (tags, [, show]) => {
      const { html } = show(`:${tags.join('')}`, 'See', { theme });
      for (const [, url] of html.matchAll(/<(?:a [^>]*href|img [^>]*src)="([^"]*)"/g))
        for (const page of ['https://app.example/', 'http://app.example/'])
          expect(URL.parse(url, page)?.host).toBe('app.example');
    }),
    runs(500),
  );
});
