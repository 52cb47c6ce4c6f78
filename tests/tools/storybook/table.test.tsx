// @vitest-environment jsdom
import { render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createInstance } from 'i18next';
import { IntlProvider } from 'react-intl';
import { createFormatter, RichTextProvider } from 'richtext-intl';
import { readCatalog } from 'richtext-intl/catalogs';
import { I18nextBridge } from 'richtext-intl/i18next';
import { ReactIntlBridge } from 'richtext-intl/react-intl';
import { MessageReview, withRichText } from 'richtext-intl/storybook';
import { expect, onTestFinished, test } from 'vitest';

const catalogs = {
  ru: {
    files: '{n, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}',
    hi: 'Привет, {имя}',
  },
  en: { files: '{n, plural, =0 {none} one {# file} other {# files}}', hi: 'Hi <b>{name}</b>' },
};

const ids = () =>
  screen.queryAllByRole('rowheader').map((header) => header.querySelector('code').textContent);

test('MessageReview shows every plural form, and marks problems in place', () => {
  render(<MessageReview catalogs={catalogs} values={{ hi: { name: 'Bo' } }} />);
  const [hi, files] = screen
    .getAllByRole('row')
    .slice(1)
    .map((row) => within(row).getAllByRole('cell'));
  const samples = (cell) => [...cell.querySelectorAll('[lang]')].map(({ textContent }) => textContent);
  expect(files.map(samples)).toEqual([
    ['none', '1 file', '2 files'],
    ['1 файл', '2 файла', '5 файлов', '1,5 файла'],
  ]);
  expect(hi.map(({ textContent }) => textContent)).toEqual([
    'Hi Bo',
    expect.stringContaining('error extra-argument'),
  ]);
});

/** The table's cells, row by row, each as a list of `label → text`. */
function review(given, values) {
  render(<MessageReview catalogs={given} values={values} />);
  const describe = ({ previousSibling: label, textContent: text }) =>
    label ? `${label.textContent} → ${text}` : text;
  return screen.getAllByRole('cell').map((cell) => [...cell.querySelectorAll('div[lang]')].map(describe));
}

const read = (filename, text, options) => readCatalog(text, { filename, ...options }).catalogs;
const androidPlural = (folder, forms) => {
  const items = Object.entries(forms).map(([key, text]) => `<item quantity="${key}">${text}</item>`);
  return read(
    `${folder}/strings.xml`,
    `<resources><plurals name="m">${items.join('')}</plurals></resources>`,
  );
};

test('forms come in CLDR order and once each, however many plurals a value has', () => {
  const m = '{n, plural, other {# a} =7 {week} one {# b}} <b>{n, plural, =0 {no} few {c} other {d}}</b>';
  expect(review({ pl: { m } })).toEqual([
    ['=0 → 0 a no', '=7 → week d', 'one → 1 b d', 'few → 2 a c', 'many → 5 a d', 'other → 1,5 a d'],
  ]);
});

test('a choice inside another is reached through its own case', () => {
  const m = '{who, select, me {{n, plural, one {my #} other {my #s}}} other {theirs}}';
  expect(review({ en: { m } })).toEqual([
    ['who: me, one → my 1', 'who: me, other → my 2s', 'who: other → theirs'],
  ]);
});

test('plurals side by side vary one at a time', () => {
  const m = '{a, plural, one {# cat} other {# cats}}, {b, plural, one {# dog} other {# dogs}}';
  expect(review({ en: { m } })[0]).toEqual([
    'a: one → 1 cat, 3 dogs',
    'a: other → 2 cats, 3 dogs',
    'b: one → 3 cats, 1 dog',
    'b: other → 3 cats, 2 dogs',
  ]);
});

test('deeply nested plurals are cut short, and the cell says so', () => {
  const m = 'abcdefghijklmnop'.split('').reduce((inner, name) => `{${name}, plural, other {${inner}}}`, 'x');
  expect(review({ ar: { m } })[0]).toHaveLength(50);
  expect(screen.getByRole('cell').textContent).toContain('Only the first 50 forms');
});

test('translations share their values, so one with no plural gets a number too', () => {
  const en = { m: '{from} to {to}: {items, plural, other {# pieces}}' };
  expect(review({ en, ja: { m: '{to}へ{from}から{items}点' } })[1]).toEqual(['OsakaへLisbonから3点']);
});

test.each([
  [{ one: '%s item', other: '%s items' }, '%s点', '2点'],
  [{ one: '%1$s ran %2$.0f', other: '%1$s ran %2$.0f' }, '%1$sは%2$.0f周', 'Lisbonは2周'],
  [{ one: '%1$s has one', other: '%1$s has %2$s' }, '%1$sに%2$s点', 'Lisbonに2点'],
  [{ one: '%1$s has %2$d', other: '%1$s has %2$d' }, '%2$d点、%1$s', '2点、Lisbon'],
])('the number of the Android plural %j is found', (english, other, shown) => {
  const given = { ...androidPlural('values', english), ...androidPlural('values-ja', { other }) };
  expect(review(given)[1]).toEqual([`other → ${shown}`]);
});

test("i18next's contexts, ordinals and bare key show in one row", () => {
  const file = {
    cat: 'Cats',
    cat_one: 'A cat',
    cat_other: '{{count}} cats',
    cat_male_one: 'A tom',
    cat_male_other: '{{count}} toms',
    lap_ordinal_one: '{{count}}st',
    lap_ordinal_two: '{{count}}nd',
    lap_ordinal_few: '{{count}}rd',
    lap_ordinal_other: '{{count}}th',
    lap_one: 'A lap',
    lap_other: '{{count}} laps',
  };
  const cells = review(read('en.json', JSON.stringify(file)));
  expect(ids().toSorted()).toEqual(['cat', 'lap']);
  expect(cells[ids().indexOf('cat')]).toEqual([
    'count: none → Cats',
    'one → A cat',
    'other → 2 cats',
    'context: male, count: none → Cats',
    'context: male, one → A tom',
    'context: male, other → 2 toms',
  ]);
  expect(cells[ids().indexOf('lap')]).toEqual([
    'one → A lap',
    'other → 2 laps',
    'ordinal: true, one → 1st',
    'ordinal: true, two → 2nd',
    'ordinal: true, few → 3rd',
    'ordinal: true, other → 4th',
  ]);
});

test("Lingui's numbered copies of a plural's value, and names of quantities, get numbers", () => {
  const en = { fans: '{n, plural, one {{0} fan of {1}} other {{2} fans of {1}}}', wait: '{minutes} min' };
  expect(review({ en })).toEqual([['one → 1 fan of Osaka', 'other → 2 fans of Osaka'], ['3 min']]);
});

test('a percentage gets a share of one', () => {
  expect(review({ en: { m: 'Save {off, number, percent}' } })).toEqual([['Save 25%']]);
});

test('a key with only ordinal forms shows them once', () => {
  const file = { lap_ordinal_one: '{{count}}er', lap_ordinal_other: '{{count}}e' };
  expect(review(read('fr.json', JSON.stringify(file)))).toEqual([['one → 1er', 'other → 2e']]);
});

test('a form that only fractions take is left out beside %d', () => {
  const forms = { one: '%d час', few: '%d часа', many: '%d часов', other: '%d часа' };
  expect(review(androidPlural('values-ru', forms))).toEqual([
    ['one → 1 час', 'few → 2 часа', 'many → 5 часов'],
  ]);
});

test("a PO file's own rule picks the numbers", () => {
  const po = String.raw`msgid ""
msgstr "Plural-Forms: nplurals=2; plural=n%2;\n"

msgid "%(socks)s sock"
msgid_plural "%(socks)s socks"
msgstr[0] "%(socks)s, paired"
msgstr[1] "one odd"`;
  const { de } = read('de.po', po);
  expect(review({ de })).toEqual([['form 0 → 2, paired', 'form 1 → one odd']]);
});

test('paths, lists and positions take made-up or given values', () => {
  const i18next = read('en.json', '{"list": "{{cities, list}}"}').en;
  const en = { ...i18next, made: '{user.name}', given: '{user.name} in {city}', array: '{1} {0}' };
  expect(review({ en }, { given: { user: { name: 'Bo' } }, array: ['a', 'b'] })).toEqual([
    ['Lisbon, Osaka, and Nairobi'],
    ['Mira'],
    ['Bo in Osaka'],
    ['b a'],
  ]);
});

const faulty = {
  en: { fine: 'Fine', lost: 'To {city}', new: 'New', typo: '{n} left', broken: 'Hi {name}' },
  de: { fine: 'Schön', lost: 'Dorthin', typo: '{n} übrig', broken: 'Hallo {name' },
  fr: {
    fine: 'Bien',
    lost: 'À {city}',
    new: 'Neuf',
    typo: '{m} restants',
    broken: 'Salut {name}',
  },
};
const textsIn = (name) =>
  within(screen.getByRole('list', { name }))
    .getAllByRole('listitem')
    .map((item) => [...item.children].map(({ textContent }) => textContent));
const columns = () =>
  screen.getAllByRole('columnheader').flatMap((th) => th.querySelector('code')?.textContent ?? []);
const choose = (label, value) =>
  userEvent.selectOptions(screen.getByRole('combobox', { name: label }), value);
const cellOf = (id, locale) =>
  within(screen.getAllByRole('row')[ids().indexOf(id) + 1]).getAllByRole('cell')[columns().indexOf(locale)];

test('it opens on totals by locale and a list of errors, with the rows that have errors first', () => {
  render(<MessageReview catalogs={faulty} />);
  expect(textsIn('Totals by locale')).toEqual([
    ['German de', '1 error', '1 warning', '1 untranslated'],
    ['French fr', '1 error', '1 warning'],
    ['English en', 'No problems'],
  ]);
  expect(textsIn('Errors').map((parts) => parts.slice(0, 3))).toEqual([
    ['de', 'broken', 'syntax'],
    ['fr', 'typo', 'extra-argument'],
  ]);
  expect(ids()).toEqual(['typo', 'broken', 'lost', 'fine', 'new']);
});

test('it filters by text, severity, code and locale', async () => {
  render(<MessageReview catalogs={faulty} />);
  await userEvent.type(screen.getByRole('searchbox'), 'SCHON');
  expect(ids()).toEqual(['fine']);
  await userEvent.click(screen.getByRole('button', { name: 'Clear' }));
  await choose('Severity', 'untranslated');
  expect([ids(), columns()]).toEqual([['new'], ['en', 'de']]);
  await choose('Severity', '');
  await choose('Code', 'missing-argument');
  expect(ids()).toEqual(['typo', 'lost']);
  await choose('Locale', 'fr');
  expect([ids(), columns()]).toEqual([['typo'], ['en', 'fr']]);
});

test('a total and a listed error each lead to their rows', async () => {
  render(<MessageReview catalogs={faulty} />);
  await userEvent.click(screen.getByRole('button', { name: '1 warning in German' }));
  expect(ids()).toEqual(['lost']);
  await userEvent.click(screen.getByRole('button', { name: 'typo' }));
  expect([ids(), columns()]).toEqual([['typo'], ['en', 'fr']]);
});

test('the URL holds the filter while the table is shown, beside what else it has', async () => {
  history.replaceState(null, '', '?path=/story/a&review-severity=error');
  onTestFinished(() => history.replaceState(null, '', '/'));
  const { unmount } = render(<MessageReview catalogs={faulty} />);
  expect(ids()).toEqual(['typo', 'broken']);
  await userEvent.type(screen.getByRole('searchbox'), 'a&b');
  expect(location.search).toBe('?path=/story/a&review-search=a%26b&review-severity=error');
  unmount();
  expect(location.search).toBe('?path=/story/a');
});

test('a placeholder that the source lacks gets no value, so the cell shows what a reader gets', () => {
  const given = { en: { m: 'Hi {name}' }, fr: { m: 'Salut {nom}' } };
  const reader = createFormatter({ locale: 'fr', catalogs: given, onProblem() {} });
  expect(review(given)[1]).toEqual([reader.toText({ id: 'm', values: { name: 'Mira' } })]);
});

test('a broken or missing message shows the text that stands in for it', () => {
  render(<MessageReview catalogs={faulty} />);
  expect(cellOf('broken', 'de').textContent).toMatch(/^Hi MiraHallo \{nameerror syntax /);
  expect(cellOf('new', 'de').textContent).toBe('NewUntranslated');
});

test('a message that the loader refused is broken, and not untranslated', () => {
  const { catalogs: loaded, problems } = readCatalog('{"hi": "Hallo {name", "ok": "Gut"}', {
    filename: 'de.json',
  });
  render(<MessageReview catalogs={{ ...loaded, en: { hi: 'Hi', ok: 'OK' } }} problems={problems} />);
  expect(cellOf('hi', 'de').textContent).toMatch(/^Hierror syntax .* de.json:1$/);
  expect(textsIn('Totals by locale')[0]).toEqual(['German de', '1 error']);
});

test("a whole file's error is listed, though it has no row", () => {
  const { problems } = readCatalog('<resources>', { filename: 'values-de/strings.xml' });
  render(<MessageReview catalogs={{ en: { hi: 'Hi' } }} problems={problems} />);
  expect(textsIn('Errors')[0]).toContain('values-de/strings.xml');
});

test('a row shows its description and its source as written, and each cell does on request', async () => {
  const en = { cart: { pay: { defaultMessage: 'Pay <b>{sum}</b>', description: 'A button' } } };
  render(<MessageReview catalogs={{ en, ...read('de.json', '{"cart.pay": "<b>{sum}</b> zahlen"}') }} />);
  expect(screen.getByRole('rowheader').textContent).toBe('cart.payA buttonPay <b>{sum}</b>');
  await userEvent.click(screen.getByRole('checkbox', { name: 'As written' }));
  expect(cellOf('cart.pay', 'de').textContent).toBe('Lisbon zahlen<b>{sum}</b> zahlen');
});

test("the provider's catalogs do not fill the gaps in those that are given", () => {
  render(
    <RichTextProvider catalogs={{ de: { new: 'Neu' } }}>
      <MessageReview catalogs={faulty} />
    </RichTextProvider>,
  );
  expect(cellOf('new', 'de').textContent).toBe('NewUntranslated');
});

test('MessageReview renders a large catalog a page at a time', async () => {
  const en = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`m${index}`, `Text ${index}`]));
  render(<MessageReview catalogs={{ en }} pageSize={2} />);
  await userEvent.click(screen.getByRole('button', { name: 'Next' }));
  expect([ids(), screen.getByRole('status').textContent]).toEqual([['m2', 'm3'], '3–4 of 2000']);
});

test.each([
  [
    'react-intl',
    (table) => (
      <IntlProvider locale="en" messages={catalogs.en}>
        <ReactIntlBridge>{table}</ReactIntlBridge>
      </IntlProvider>
    ),
  ],
  [
    'i18next',
    (table) => {
      const i18n = createInstance();
      void i18n.init({ lng: 'en', resources: { en: { translation: { hi: 'Hi' } } } });
      return <I18nextBridge i18n={i18n}>{table}</I18nextBridge>;
    },
  ],
])("beneath the %s bridge it shows the decorator's catalogs, with their errors", (_, bridge) => {
  render(withRichText({ catalogs })(() => bridge(<MessageReview />), {}));
  expect(ids()).toEqual(['hi', 'files']);
  expect(cellOf('hi', 'ru').textContent).toContain('error extra-argument');
});
