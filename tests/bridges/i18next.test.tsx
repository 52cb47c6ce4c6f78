// @vitest-environment jsdom
import { act, render, renderHook } from '@testing-library/react';
import { Suspense, useContext, useEffect } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { I18nContext, I18nextProvider, Trans as LibraryTrans, useTranslation } from 'react-i18next';
import * as main from 'richtext-intl';
import * as core from 'richtext-intl/core';
import { I18nextBridge, Trans } from 'richtext-intl/i18next';
import * as runtime from 'richtext-intl/runtime';
import { describe, expect, test } from 'vitest';
import { ignore, red } from '../support/show';
import { bridged, instance } from './i18next-support';

const { RichText, RichTextProvider } = main;
const TEXTS = {
  hello: 'Hallo <b>{{name}}</b>',
  days_one: 'ein Tag',
  days_other: '{{count, number}} Tage',
  friend_f: 'Freundin',
  group: { member: 'x' },
};
const hookUnder = (i18n, hook, props) =>
  renderHook(hook, {
    wrapper: ({ children }) => (
      <I18nextBridge i18n={i18n} {...props}>
        {children}
      </I18nextBridge>
    ),
  }).result;

describe.each(Object.entries({ main, core, runtime }))("the %s entry takes i18next's keys", (_, entry) => {
  test('in RichText', () => {
    const html = (props) => bridged(instance(TEXTS), <entry.RichText {...props} />, { strict: true }).html;
    expect(html({ id: 'hello', values: { name: <hr /> } })).toBe('Hallo <b><hr/></b>');
    expect(html({ id: 'shop:title', as: 'h1' })).toBe('<h1><strong>Laden</strong></h1>');
    expect(html({ id: 'days', count: 1200, args: { count: red } })).toBe(
      '<span style="color:red">1.200</span> Tage',
    );
    expect(html({ id: 'friend', values: { context: 'f' } })).toBe('Freundin');
    expect(html({ id: 'english' })).toBe('<span lang="en" dir="ltr">Only <strong>here</strong></span>');
    expect(html({ id: 'english', locale: 'en-GB' })).toBe('Only <strong>here</strong>');
  });

  test('in t and the hooks', () => {
    const { current } = hookUnder(instance(TEXTS), () => ({
      t: entry.useTranslations(),
      cart: entry.useTranslations('shop:cart'),
      string: entry.useRichText({ id: 'days', values: { count: 1200 } }),
      formatter: entry.useFormatter(),
    }));
    expect(current.t('hello', { name: '<i>' })).toBe('Hallo <i>');
    expect(current.cart('pay')).toBe('Zahlen');
    expect(['days', 'shop:title', 'group', 'none'].map(current.t.has)).toEqual([true, true, false, false]);
    expect(current.string.fragments[0]).toEqual({
      type: 'argument',
      name: 'count',
      value: 1200,
      text: '1.200',
    });
    expect(current.formatter.number(0.5)).toBe('0,5');
  });
});

test("a key that i18next lacks is looked for in a provider's catalogs, then in the message", () => {
  const html = (node) =>
    renderToStaticMarkup(
      <RichTextProvider catalogs={{ de: { own: 'Eigen', hello: 'Verdeckt' } }} onProblem={ignore}>
        <I18nextBridge i18n={instance(TEXTS)}>{node}</I18nextBridge>
      </RichTextProvider>,
    );
  expect(html(<RichText id="hello" values={{ name: 'Bo' }} />)).toBe('Hallo <b>Bo</b>');
  expect(html(<RichText id="own" />)).toBe('Eigen');
  expect(html(<RichText id="none" message="Text" />)).toContain('>Text<');
  expect(bridged(instance(TEXTS), <RichText id="none" />)).toEqual({
    html: 'none',
    codes: ['missing-message'],
  });
});

test('a function among the values styles its tag', () => {
  const values = { name: 'Bo', b: (children) => <u>{children}</u> };
  expect(bridged(instance(TEXTS), <RichText id="hello" values={values} />).html).toBe('Hallo <u>Bo</u>');
});

test('lineBreaks and isolate are off unless they are asked for', () => {
  const html = (props) =>
    bridged(instance({ k: '{{a}}\nb' }), <RichText id="k" values={{ a: 'שלום' }} />, props).html;
  expect(html({})).toBe('שלום\nb');
  expect(html({ lineBreaks: true, isolate: true })).toBe('<span><bdi>שלום</bdi><br/>b</span>');
});

test('with no instance, it says how to give one', () => {
  expect(() => renderToStaticMarkup(<I18nextBridge />)).toThrow(/pass `i18n`/);
});

test('setLocale changes the language of the instance', async () => {
  const i18n = instance(TEXTS);
  const result = hookUnder(i18n, main.useLocale);
  expect(result.current).toMatchObject({ locale: 'de', locales: ['de', 'en'] });
  await act(async () => result.current.setLocale('ar'));
  expect([i18n.language, result.current.dir]).toEqual(['ar', 'rtl']);
});

/** A backend that answers when it is told to. */
function slowBackend(bundles) {
  const waiting = [];
  return {
    type: 'backend',
    init() {},
    read: (language, namespace, done) =>
      waiting.push(() => done(null, bundles[`${language}/${namespace}`] ?? {})),
    answer: () => act(async () => waiting.splice(0).forEach((answer) => answer())),
  };
}

describe.each([
  [
    'RichText',
    (i18n, id) => (
      <I18nextBridge i18n={i18n} onProblem={ignore}>
        <RichText id={id} />
      </I18nextBridge>
    ),
  ],
  [
    'Trans',
    (i18n, id) => (
      <RichTextProvider onProblem={ignore}>
        <Trans i18n={i18n} i18nKey={id} />
      </RichTextProvider>
    ),
  ],
])('%s', (_, view) => {
  const BUNDLES = {
    'de/translation': { k: 'Tee' },
    'fr/translation': { k: 'Thé' },
    'de/shop': { k: 'Laden' },
  };
  async function loading(id, options) {
    const backend = slowBackend(BUNDLES);
    const i18n = instance({}, { resources: undefined, ...options }, backend);
    const { container } = await act(async () => render(<Suspense fallback="…">{view(i18n, id)}</Suspense>));
    return { backend, i18n, container };
  }

  test('suspends until the texts have loaded, and follows changeLanguage', async () => {
    const { backend, i18n, container } = await loading('k');
    expect(container.textContent).toBe('…');
    await backend.answer();
    expect(container.textContent).toBe('Tee');
    void i18n.changeLanguage('fr');
    expect(container.textContent).toBe('Tee');
    await backend.answer();
    expect(container.textContent).toBe('Thé');
  });

  test('shows the key meanwhile when useSuspense is off', async () => {
    const { backend, container } = await loading('k', { react: { useSuspense: false } });
    expect(container.textContent).toBe('k');
    await backend.answer();
    expect(container.textContent).toBe('Tee');
  });

  test('suspends for the namespace that its key names', async () => {
    const { backend, container } = await loading('shop:k');
    await backend.answer();
    expect(container.textContent).not.toContain('shop:k');
    await backend.answer();
    expect(container.textContent).toBe('Laden');
  });

  test('follows resources that are added, also by an effect that runs before its own', () => {
    const i18n = instance({});
    function Adds() {
      useEffect(() => void i18n.addResourceBundle('de', 'translation', { k: 'Früh' }), []);
      return null;
    }
    const { container } = render(
      <>
        <Adds />
        {view(i18n, 'k')}
      </>,
    );
    expect(container.textContent).toBe('Früh');
    act(() => void i18n.addResource('de', 'translation', 'k', 'Spät'));
    expect(container.textContent).toBe('Spät');
  });
});

test('saveMissing makes no render start another', () => {
  const i18n = instance({}, { saveMissing: true });
  const app = (id) => (
    <I18nextBridge i18n={i18n}>
      <Trans i18nKey={id}>Text</Trans>
    </I18nextBridge>
  );
  render(app('a')).rerender(app('b'));
  expect(i18n.getResource('en', 'translation', 'b')).toBe('Text');
});

describe('under the review tools', () => {
  function App() {
    const { t } = useTranslation();
    const cart = useTranslation('shop', { keyPrefix: 'cart' }).t;
    return (
      <p title={t('days', { count: 2 })}>
        {cart('pay')} {t('none', 'Default')} {t('group', { returnObjects: true }).member}
        <LibraryTrans i18nKey="link" values={{ name: '<b>' }} components={[<u />]} />
        <LibraryTrans i18nKey="child">
          x<u>{{ name: 'Bo' }}</u>
        </LibraryTrans>
        <Trans t={t} i18nKey="link" values={{ name: 'Al' }} components={[<s />]} />
        <RichText id="english" />
      </p>
    );
  }
  const i18n = instance({ ...TEXTS, link: ' Hi <0>du {{name}}</0>', child: ' Ho <1>{{name}}</1>' });
  const reviewed = (watcher, node = <App />, props = { strict: true }) =>
    renderToStaticMarkup(
      <RichTextProvider features={[{ watcher }]} {...props}>
        <I18nextBridge i18n={i18n}>{node}</I18nextBridge>
      </RichTextProvider>,
    );

  test("each message is seen once, from the app's own t and Trans too, and the page is the same", () => {
    const seen = [];
    const html = reviewed((message) => {
      seen.push([message.context.id, message.context.textLocale.tag, message.entry]);
      return message;
    });
    expect(html).toBe(reviewed(undefined));
    expect(seen).toEqual([
      ['days', 'de', '{{count, number}} Tage'],
      ['shop:cart.pay', 'de', 'Zahlen'],
      ['none', 'en', 'Default'],
      ['group.member', 'de', 'x'],
      ['link', 'de', ' Hi <0>du {{name}}</0>'],
      ['child', 'de', ' Ho <1>{{name}}</1>'],
      ['link', 'de', ' Hi <0>du {{name}}</0>'],
      ['english', 'en', 'Only <strong>here</strong>'],
    ]);
  });

  test('a changed text shows, with its elements and values', () => {
    const upper = (pieces) =>
      pieces.map((piece) => {
        if (typeof piece === 'string') return piece.toUpperCase();
        return piece.type === 'tag' ? { ...piece, children: upper(piece.children) } : piece;
      });
    expect(reviewed((message) => ({ ...message, pieces: upper(message.pieces) }))).toBe(
      '<p title="2 TAGE">ZAHLEN DEFAULT X HI <u>DU &lt;b&gt;</u> HO <u>Bo</u> HI <s>DU Al</s>' +
        '<span lang="en" dir="ltr">ONLY <strong>HERE</strong></span></p>',
    );
  });

  test("the problems of the app's own t are reported", () => {
    const codes = [];
    function Faulty() {
      const { t } = useTranslation();
      return t('none') + t('hello');
    }
    reviewed((message) => message, <Faulty />, { onProblem: ({ code }) => codes.push(code) });
    expect(codes).toEqual(['missing-message', 'missing-value']);
  });

  /** What `useTranslation` gives under a watcher, with the ids that the watcher has seen. */
  function watchedHook(given, revise = (message) => message, ...hookArguments) {
    const ids = [];
    const watcher = (message) => (ids.push(message.context.id), revise(message));
    const props = { features: [{ watcher }], onProblem: ignore };
    return { ids, result: hookUnder(given, () => useTranslation(...hookArguments), props) };
  }
  const GROUPS = { ...TEXTS, steps: ['Eins {{n}}', { title: 'Zwei', order: 2, none: null }] };

  // prettier-ignore
  test.each([
    [['hello', null], ['hello']],
    [['hello', undefined], ['hello']],
    [['hello', null, { name: 'Bo' }], ['hello']],
    [['none', 'Hi {{name}}', { name: 'Bo' }], ['none']],
    [['hello', 0], ['hello']],
    [[null], []],
    [[], []],
    [[['none', 'hello']], ['hello']],
    [[($) => $.group.member], ['group.member']],
    [['hello', { returnDetails: true }], ['hello']],
    [['steps', { returnObjects: true, n: 1 }], ['steps.0', 'steps.1.title']],
    [['group', { returnObjects: true, returnDetails: true }], ['group.member']],
    [['shop:cart', { returnObjects: true }], ['shop:cart.pay']],
    [['none', { returnObjects: true, defaultValue: ['a'] }], ['none.0']],
  ])('t(...%j) gives what it does without them, and has ids', (given, wanted) => {
    const plain = instance(GROUPS);
    const { ids, result } = watchedHook(plain);
    expect(result.current.t(...given)).toEqual(plain.getFixedT('de', 'translation')(...given));
    expect(result.current.i18n.t(...given)).toEqual(plain.t(...given));
    expect(ids).toEqual([...wanted, ...wanted]);
  });

  test("a group's texts can be changed, under a key prefix and the instance's own returnObjects too", () => {
    const bracket = (message) => ({ ...message, pieces: ['[', ...message.pieces, ']'] });
    const given = instance({ page: GROUPS }, { returnObjects: true });
    const { ids, result } = watchedHook(given, bracket, undefined, { keyPrefix: 'page' });
    expect(result.current.t('steps', { n: 1 })).toEqual([
      '[Eins 1]',
      { title: '[Zwei]', order: 2, none: null },
    ]);
    expect(ids).toEqual(['page.steps.0', 'page.steps.1.title']);
  });

  test('the instance keeps its members, in a copy too, and they follow the language', async () => {
    const given = instance(TEXTS);
    const { ids, result } = watchedHook(given);
    await act(() => ({ ...result.current.i18n }).changeLanguage('en'));
    const copy = { ...result.current.i18n };
    expect(Object.keys(copy)).toEqual(Object.keys(given));
    expect([copy.language, copy.t('english'), ids]).toEqual(['en', given.t('english'), ['english']]);
    expect(result.current.i18n).toBeInstanceOf(given.constructor);
  });

  test('without them, react-i18next gets the instance itself', () => {
    const wrapper = ({ children }) => (
      <I18nextProvider i18n={i18n}>
        <I18nextBridge>{children}</I18nextBridge>
      </I18nextProvider>
    );
    expect(renderHook(() => useContext(I18nContext), { wrapper }).result.current.i18n).toBe(i18n);
  });
});
