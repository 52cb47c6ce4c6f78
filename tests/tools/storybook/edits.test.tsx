// @vitest-environment jsdom
import { EventEmitter } from 'node:events';
import { act, render } from '@testing-library/react';
import { RichText, useRichText } from 'richtext-intl';
import { readCatalog } from 'richtext-intl/catalogs';
import { withRichText } from 'richtext-intl/storybook';
import { afterEach, expect, test, vi } from 'vitest';

// The panel's end of Storybook's channel.
const channel = new EventEmitter();
vi.stubGlobal('__STORYBOOK_ADDONS_CHANNEL__', channel);
afterEach(() => act(() => void channel.emit('richtext-intl/discard')));

const edit = (locale, text) => act(() => void channel.emit('richtext-intl/edit', { locale, id: 'm', text }));
const show = (Story, options) =>
  render(withRichText({ onProblem() {}, ...options })(Story, { globals: { locale: 'ru' } })).container;
const read = (filename, text) => readCatalog(text, { filename }).catalogs;

const ANDROID = '<resources><plurals name="m"><item quantity="other">%1$s: %2$d</item></plurals></resources>';
const PO = String.raw`msgid ""
msgstr "Plural-Forms: nplurals=2; plural=n%2;\n"

msgid "m"
msgid_plural "ms"
msgstr[0] "even %(n)s"
msgstr[1] "odd %(n)s"`;

test.each([
  ['ICU', { ru: { m: 'a' } }, '<b>{n, number}</b>', { values: { n: 1.5 } }, '1,5'],
  [
    'a first translation',
    { en: { m: 'a' } },
    '{n, plural, few {few} other {other}}',
    { values: { n: 3 } },
    'few',
  ],
  ['a missing message', {}, 'Hi {n}', { values: { n: 'Bo' } }, 'Hi Bo'],
  ['printf', read('ru.lproj/a.strings', 'm = "%@ %@";'), '%@, %@!', { values: ['a', 'b'] }, 'a, b!'],
  [
    'printf, reordered',
    read('ru.lproj/a.strings', 'm = "%@ %@";'),
    '%2$@ %1$@',
    { values: ['a', 'b'] },
    'b a',
  ],
  ['i18next', read('ru.json', '{"m": "{{who}}"}'), 'Hi {{who}}', { values: { who: 'Bo' } }, 'Hi Bo'],
  [
    "i18next's forms",
    read('ru.json', '{"m": "any", "m_other": "{{count}}"}'),
    '{count, plural, uncounted {some} other {{{count}}}}',
    {},
    'some',
  ],
  [
    "Android's plurals",
    read('values-ru/strings.xml', ANDROID),
    '{count, plural, few {%2$d few of %1$s} other {other}}',
    { values: ['x', 3] },
    '3 few of x',
  ],
  [
    "gettext's forms",
    read('ru.po', PO),
    '{count, plural, 0 {a} 1 {b %(n)s} other {c}}',
    { values: { n: 3 } },
    'b 3',
  ],
])("an edit is read in its message's syntax: %s", (_, catalogs, text, props, shown) => {
  const canvas = show(() => <RichText id="m" {...props} />, { catalogs });
  edit('ru', text);
  expect(canvas.textContent).toBe(shown);
});

test('an edit holds in its locale alone, and one that cannot be parsed leaves the text', () => {
  const Story = () => [<RichText key="1" id="m" />, <RichText key="2" id="m" locale="en" />];
  const canvas = show(Story, { catalogs: { en: { m: 'en' }, ru: { m: 'ru' } } });
  edit('ru', 'new');
  expect(canvas.textContent).toBe('newen');
  edit('ru', '{new');
  expect(canvas.textContent).toBe('ruen');
});

test("a first translation loses the fallback's lang", () => {
  const canvas = show(() => <RichText id="m" />, { catalogs: { en: { m: 'Save' } } });
  expect(canvas.firstChild.innerHTML).toBe('<span lang="en" dir="ltr">Save</span>');
  edit('ru', 'Сохранить');
  expect(canvas.firstChild.innerHTML).toBe('Сохранить');
});

test('an edit reaches an app that gives the locale a region', () => {
  const canvas = show(() => <RichText id="m" locale="ru-RU" />, { catalogs: { ru: { m: 'ru' } } });
  edit('ru', 'new');
  expect(canvas.textContent).toBe('new');
});

test('a RichString is edited before it is styled', () => {
  function Story() {
    return <RichText message={useRichText({ id: 'm' }).select({ text: 'b' }).style({ as: 'i' })} />;
  }
  const canvas = show(Story, { catalogs: { ru: { m: 'b' } } });
  edit('ru', 'a b');
  expect(canvas.firstChild.innerHTML).toBe('a <i>b</i>');
});
