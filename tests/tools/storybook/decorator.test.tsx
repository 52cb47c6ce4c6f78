// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { RichText } from 'richtext-intl';
import { pseudoLocalize, withRichText } from 'richtext-intl/storybook';
import { expect, test, vi } from 'vitest';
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

test('the pseudo-locale is made from the source locale, which inner decorators are told', () => {
  const decorator = withRichText({
    catalogs: { ...catalogs, de: { hi: 'Tag {n}' } },
    sourceLocale: 'de',
    pseudo: { expand: 0 },
  });
  expect(decorator.initialGlobals.locale).toBe('de');
  expect(decorator.globalTypes.locale.toolbar.items.at(-1).value).toBe('de-XA');
  const Inner = ({ globals }) => <RichText id="hi" values={{ n: globals.locale }} />;
  expect(render(decorator(Inner, { globals: { locale: 'de-XA' } })).container.textContent).toBe('Ţáĝ de');
});

test("the user's onProblem still hears of problems, and without one they are warned of", () => {
  const Missing = () => <RichText id="absent" />;
  const onProblem = vi.fn<() => void>();
  render(withRichText({ onProblem })(Missing, {}));
  expect(onProblem).toHaveBeenCalledWith(expect.objectContaining({ code: 'missing-message' }));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  render(withRichText()(Missing, {}));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('missing-message'));
});

test('the page offers the locales of a toolbar that the user defined', () => {
  const items = ['fr', { value: 'en-US', title: 'English' }, { type: 'reset' }];
  render(withRichText(Story, { globalTypes: { locale: { toolbar: { items } } } }));
  expect(window.__RICHTEXT_INTL_REVIEW__).toMatchObject({ locales: ['fr', 'en-US'], sourceLocale: 'en-US' });
});
