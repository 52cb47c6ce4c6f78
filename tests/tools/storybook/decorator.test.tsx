// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { RichText } from 'richtext-intl';
import { pseudoLocalize, withRichText } from 'richtext-intl/storybook';
import { expect, test } from 'vitest';
import { html } from '../../support/show';

const catalogs = { ru: { hi: 'Привет' }, en: { hi: 'Hi' } };
const Story = () => <RichText message="<b>{n, number}</b>" values={{ n: 1.5 }} />;

test('withRichText offers toolbars and follows them', () => {
  const decorator = withRichText({ catalogs, themes: { day: {}, night: { tags: { b: { as: 'i' } } } } });
  expect(decorator.initialGlobals).toEqual({ locale: 'en', theme: 'day' });
  expect(decorator.globalTypes.locale.toolbar.items).toContainEqual({ value: 'ru', title: 'Russian' });
  const { container } = render(decorator(Story, { globals: { locale: 'ru', theme: 'night' } }));
  expect(container.innerHTML).toBe('<div lang="ru" dir="ltr"><i>1,5</i></div>');
});

test('withRichText is a decorator itself, with options from parameters', () => {
  const { container } = render(
    withRichText(Story, { globals: { theme: 'foreign' }, parameters: { richText: { locale: 'he' } } }),
  );
  expect(container.innerHTML).toBe('<div lang="he" dir="rtl"><b>1.5</b></div>');
});

test('pseudoLocalize leaves tags and arguments whole', () => {
  const source = { a: { b: '<a href="/ab">Hi</a> {name} {n, plural, other {# to}}' } };
  const shown = (options) => html(pseudoLocalize(source, options)['a.b'], { values: { name: 'Bo', n: 2 } });
  expect(shown()).toBe('<a href="/ab">Ĥí</a> Bo 2 ţö');
  expect(shown({ accents: false, expand: 0.5 })).toBe('<a href="/ab">HHi</a> Bo 2 tto');
  expect(html(pseudoLocalize('to %@', { rtl: true }), { values: ['Bo'] })).toBe(
    '\u200f\u202eto\u202c\u200f Bo',
  );
});
