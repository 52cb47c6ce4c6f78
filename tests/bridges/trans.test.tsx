// @vitest-environment jsdom
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import ICU from 'i18next-icu';
import { createRef } from 'react';
import { I18nextProvider } from 'react-i18next';
import { RichTextProvider } from 'richtext-intl';
import { I18nextBridge, Trans } from 'richtext-intl/i18next';
import { markdown } from 'richtext-intl/markdown';
import { describe, expect, test } from 'vitest';
import { blue, red } from '../support/show';
import { bridged, htmlUnder, instance, processor } from './i18next-support';

const link = <a href="/x" />;
const RED = '<span style="color:red">';
const shown = (k, props, bridge, ...options) =>
  bridged(instance(typeof k === 'string' ? { k } : k, ...options), <Trans i18nKey="k" {...props} />, bridge);

describe('a theme', () => {
  test("styles tags, and a call site's own elements", () => {
    const theme = { tags: { warn: red, l: blue, strong: { as: 'em' } } };
    expect(shown('<warn>a</warn><l>b</l><strong>c</strong>', { components: { l: link } }, { theme })).toEqual(
      {
        html: `${RED}a</span><a href="/x" style="color:blue">b</a><em>c</em>`,
        codes: [],
      },
    );
  });

  test("reaches a numbered link by the theme's link", () => {
    const theme = { link: () => ({ className: 'link' }) };
    expect(shown('<0>a</0>', { components: [link] }, { theme }).html).toBe('<a href="/x" class="link">a</a>');
  });

  test.each([
    ['two equal values', '{{a}} {{b}}', { a: 3, b: 3 }, `3 ${RED}3</span>`],
    [
      'two formats of one value',
      '{{b}} {{ b, number }}',
      { b: 1200 },
      `${RED}1200</span> ${RED}1.200</span>`,
    ],
    ['a value that is not escaped', '{{- b}}', { b: '<i>' }, `${RED}&lt;i&gt;</span>`],
    [
      'a value in a nested text',
      { k: '$t(n, {"count": {{a}}, "b": "{{a}}"})', n_other: '{{count}} {{b}}' },
      { a: 2 },
      `2 ${RED}2</span>`,
    ],
  ])("finds %s by the placeholder's name", (_, k, values, html) => {
    expect(shown(k, { values }, { theme: { args: { b: red } } })).toEqual({ html, codes: [] });
  });

  test("formats the value as it was given, and otherwise leaves i18next's format", () => {
    const values = { n: 1200 };
    const format = { number: { notation: 'scientific' } };
    expect(shown('{{n, number}}', { values, args: { n: { format } } }).html).toBe('1,2E3');
    expect(shown('{{n, number}}', { values, rules: [{ select: { arg: 'n' }, format }] }).html).toBe('1,2E3');
    expect(shown('{{n, number}}', { values, args: { n: { parts: { group: red } } } }).html).toBe('1.200');
    expect(
      shown('{{n, number}}', { values, rules: [{ select: { arg: 'n' }, parts: { group: red } }] }).html,
    ).toBe('1.200');
  });

  test('finds the values that the ICU plugin shows', () => {
    const k = '{name} {g, select, f {hat} other {haben}} {n, plural, other {{total} von #}}';
    const props = { values: { name: '<b>', g: 'f', n: 2, total: 2 }, args: { name: red, total: red } };
    expect(shown(k, props, {}, {}, new ICU()).html).toBe(`${RED}&lt;b&gt;</span> hat ${RED}2</span> von 2`);
  });

  test('outlives a post-processor that changes the case of tags', () => {
    const upper = processor('upper', (text) => text.toUpperCase());
    const props = {
      values: { name: 'bo' },
      components: { myLink: <a /> },
      tags: { warn: blue },
      args: { name: red },
    };
    expect(
      shown(
        '<myLink href="/a">{{name}}</myLink>&nbsp;<warn>x</warn>',
        props,
        {},
        { postProcess: 'upper' },
        upper,
      ),
    ).toEqual({ html: `<a href="/a">${RED}BO</span></a>\u00a0<span style="color:blue">X</span>`, codes: [] });
  });
});

describe('with no bridge above it', () => {
  const i18n = instance({ k: 'Grüner <0>Tee</0>\n<warn>{{name}}</warn>' });
  const props = { i18nKey: 'k', values: { name: 'Bo' }, components: [link] };

  test('it takes highlight, tags, args and rules', () => {
    const styles = {
      highlight: 'tee',
      tags: { warn: 'em' },
      args: { name: red },
      rules: [{ select: { text: 'Grüner' }, as: 'u' }],
    };
    expect(htmlUnder(i18n, <Trans {...props} {...styles} />)).toBe(
      `<span><u>Grüner</u> </span><a href="/x"><mark>Tee</mark></a> <em>${RED}Bo</span></em>`,
    );
  });

  test("it takes a provider's theme and lineBreaks", () => {
    const node = (
      <RichTextProvider theme={{ tags: { warn: 'em' } }} lineBreaks>
        <Trans {...props} />
      </RichTextProvider>
    );
    expect(htmlUnder(i18n, node)).toBe('Grüner <a href="/x">Tee</a><br/><em>Bo</em>');
  });
});

describe('it is kinder than react-i18next to', () => {
  test.each([
    ['a tag left open', '<l>a', '<a href="/x">a</a>', ['unbalanced-tag']],
    ['a stray closer', 'a</l>', 'a', ['unbalanced-tag']],
    ['a built-in tag', '<code>a</code>', '<code>a</code>', []],
    ['an entity', '&euro;&nbsp;', '€\u00a0', []],
    ['a tag named link', '<link>a</link>', '<a href="/x">a</a>', []],
    ['a number that counts nothing', '<7>a <l>b</l></7>', 'a <a href="/x">b</a>', ['unknown-tag']],
    ['attributes that React cannot take', '<l style="top:0" onClick="x()">a</l>', '<a href="/x">a</a>', []],
    [
      'a script as an address',
      '<l href="{{url}}" to="{{url}}">a</l>',
      '<a href="/x">a</a>',
      ['unsafe-url', 'unsafe-url'],
    ],
    ['a block that a browser would move', '<p>a<box>b</box></p>', '<p>a<span>b</span></p>', []],
    ['an element as a value', '{{icon}}', '<hr/>', []],
  ])('%s', (_, k, html, codes) => {
    const props = {
      components: { l: link, link, box: <div /> },
      values: { url: 'javascript:x()', icon: <hr /> },
    };
    expect(shown(k, props)).toEqual({ html, codes });
  });
});

test.each([true, false])('no value becomes markup, with escapeValue %s', (escapeValue) => {
  const value = '</0><b title="x">&lt; \'{{other}}\' a/b \\ \ufdd1<i>';
  const texts = {
    k: '<0 title="{{v}}">{{v}}|{{- v}}|$t(n, {"w": "{{v}}"})|$t(n, {"w": "{{- v}}"})</0>',
    n: '{{- w}}',
  };
  const i18n = instance(texts, { interpolation: { escapeValue } });
  const { container } = render(
    <Trans i18n={i18n} i18nKey="k" values={{ v: value, other: 'x' }} components={[<u />]} />,
  );
  const text = value.replace('\ufdd1', '');
  expect(container.textContent).toBe([text, text, text, text].join('|'));
  expect([...container.querySelectorAll('*')].map(({ title }) => title)).toEqual([text]);
});

test('no value becomes markup under a format plugin that keeps its texts in a form of its own', () => {
  const plugin = {
    type: 'i18nFormat',
    getResource: () => ({ parts: ['<0>', '</0>'] }),
    parse: ({ parts }, { name }) => parts.join(name),
  };
  expect(shown({}, { values: { name: '<b>' }, components: [link] }, {}, {}, plugin).html).toBe(
    '<a href="/x">&lt;b&gt;</a>',
  );
});

test('it reports a missing value, a key with no text, and a text past the limits', () => {
  expect(shown('{{name}}')).toEqual({ html: '{{name}}', codes: ['missing-value'] });
  expect(shown({})).toEqual({ html: 'k', codes: ['missing-message'] });
  expect(shown({}, { t: instance({ k: 'Dort' }).getFixedT('de') })).toEqual({ html: 'Dort', codes: [] });
  expect(shown({}, { defaults: 'Text' })).toEqual({ html: 'Text', codes: [] });
  expect(shown(`${'<i>'.repeat(101)}${'</i>'.repeat(101)}`).codes).toEqual(['limit']);
});

test('i18next hears of a missing key once, with its default text', () => {
  const heard = [];
  const missingKeyHandler = (languages, namespace, key, text) =>
    heard.push([languages, namespace, key, text]);
  shown({}, { children: ['Hi ', { name: 'Bo' }] }, {}, { saveMissing: true, missingKeyHandler });
  expect(heard).toEqual([[['en'], 'translation', 'k', 'Hi {{name}}']]);
});

test("the instance's own t is as it was", () => {
  const i18n = instance({ k: '{{a}} $t(n)', n: '{{- a}}' }, { interpolation: { escapeValue: true } });
  bridged(i18n, <Trans i18nKey="k" values={{ a: '<' }} />);
  expect(i18n.t('k', { a: '<' })).toBe('&lt; <');
});

test('an element keeps its state and its ref when a translation moves it', async () => {
  const i18n = instance({ k: 'Alle <0/> Tage' });
  i18n.addResource('en', 'translation', 'k', '<0/> days');
  const ref = createRef();
  render(
    <I18nextProvider i18n={i18n}>
      <I18nextBridge>
        <Trans i18nKey="k" components={[<input ref={ref} />]} parent="label" />
      </I18nextBridge>
    </I18nextProvider>,
  );
  await userEvent.type(ref.current, '7');
  await act(() => i18n.changeLanguage('en'));
  expect(screen.getByLabelText('days')).toBe(ref.current);
  expect(ref.current.value).toBe('7');
});

test("the bridge's markup is read in i18next's texts, and never in a value", () => {
  const props = { values: { name: '*Bo*' }, components: { l: link } };
  expect(shown('**{{name}}** <l>a</l>', props, { markup: markdown }).html).toBe(
    '<strong>*Bo*</strong> <a href="/x">a</a>',
  );
  expect(shown('<l>{{name}}</l>', props, { markup: 'none' }).html).toBe('&lt;l&gt;*Bo*&lt;/l&gt;');
});
