// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { Children, cloneElement } from 'react';
import { FormattedMessage, IntlProvider } from 'react-intl';
import { RichText } from 'richtext-intl';
import { Trans } from 'richtext-intl/i18next';
import { ReactIntlBridge } from 'richtext-intl/react-intl';
import { expect, test } from 'vitest';
import { ignore, red } from '../support/show';
import { bridged, instance } from './i18next-support';
import { bold, showApp } from './react-intl-app';

const RouterLink = ({ to, children }) => <a href={to}>{children}</a>;
const PassesHref = ({ href, children }) => cloneElement(Children.only(children), { href });
const HANDLERS = {
  l: (chunks) => <a href="/l">{chunks}</a>,
  m: (chunks) => <RouterLink to="/m">{chunks}</RouterLink>,
  n: (chunks) => (
    <PassesHref href="/n">
      <a>{chunks}</a>
    </PassesHref>
  ),
  keyed: (chunks) => <a href="/k">{Children.toArray(chunks)}</a>,
  beside: (chunks) => (
    <u>
      {chunks}
      <a href="/more">+</a>
    </u>
  ),
  x: bold,
};
const a = (path, text) => `<a href="/${path}">${text}</a>`;

const CASES = [
  ['<l>a<l>b', a('l', 'a') + a('l', 'b')],
  ['<l>a<l>b<l>c', a('l', 'a') + a('l', 'b') + a('l', 'c')],
  ['<m>a<m>b', a('m', 'a') + a('m', 'b')],
  ['<n>a<n>b', a('n', 'a') + a('n', 'b')],
  ['<keyed>a<keyed>b', a('k', 'a') + a('k', 'b')],
  ['<l>a<m>b</m>c</l>', a('l', 'a') + a('m', 'b') + a('l', 'c')],
  ['<l><x>a<m>b</m></x></l>', `<b>${a('l', 'a')}${a('m', 'b')}</b>`],
  ['<l>a<a href="/t">b</a></l>', a('l', 'a') + a('t', 'b')],
  ['<n>a</n> <beside><l>b</l></beside>', `${a('n', 'a')} <u>${a('l', 'b')}${a('more', '+')}</u>`],
];

test.each(CASES)('handlers put no anchor inside another for %s', (k, html) => {
  const config = { messages: { k }, defaultRichTextElements: HANDLERS };
  const views = [
    () => <FormattedMessage id="k" />,
    (intl) => intl.formatMessage({ id: 'k' }, HANDLERS),
    () => <RichText id="k" />,
  ];
  expect(views.map((view) => showApp(config, view, {}).html)).toEqual([html, html, html]);
});

test.each([
  ['<a href="/t">a<l>b</l></a>', {}, a('t', 'a') + a('l', 'b')],
  ['<t>a<l>b</l></t>', { t: <RouterLink to="/t" /> }, a('t', 'a') + a('l', 'b')],
  ['<l>a{value}</l>', {}, a('l', 'a') + a('v', 'b')],
  [
    '<l>a<l>b',
    { l: red },
    `<span style="color:red">${a('l', 'a')}${a('l', '<span style="color:red">b</span>')}</span>`,
  ],
])('nor do a handler and the theme, a built-in tag or a value, for %s', (k, tags, html) => {
  const view = () => <FormattedMessage id="k" values={{ ...HANDLERS, value: <a href="/v">b</a> }} />;
  expect(showApp({ messages: { k } }, view, { theme: { tags } }).html).toBe(html);
});

test('Trans puts no anchor inside another, from an element or a function', () => {
  const shown = (props) => bridged(instance({ k: '<l>a<l>b' }), <Trans i18nKey="k" {...props} />).html;
  expect(shown({ components: { l: <a href="/l" /> } })).toBe(`${a('l', 'a')}<span>${a('l', 'b')}</span>`);
  expect(shown({ tags: HANDLERS })).toBe(a('l', 'a') + a('l', 'b'));
});

test('React has no complaint of keys or nesting', () => {
  const k = `<a href="/t">a<l>b</l></a>${CASES.map(([text]) => `<x>${text}</x>`).join('')}`;
  const { container } = render(
    <IntlProvider locale="en" messages={{ k }} onError={ignore}>
      <ReactIntlBridge onProblem={ignore}>
        <FormattedMessage id="k" values={HANDLERS} />
      </ReactIntlBridge>
    </IntlProvider>,
  );
  expect([container.querySelectorAll('a').length, container.querySelector('a a')]).toEqual([23, null]);
});
