import { renderToStaticMarkup } from 'react-dom/server';
import { createFormatter, RichText, richString } from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';

function french(texts, options) {
  const problems = [];
  const catalogs = Object.fromEntries(Object.entries(texts).map(([locale, k]) => [locale, { k }]));
  const onProblem = ({ code, locale }) => problems.push(`${code} ${locale}`);
  const { toText } = createFormatter({ locale: 'fr', fallbackLocale: ['de', 'en'], catalogs, onProblem });
  return [toText({ id: 'k', ...options }), ...new Set(problems)];
}

test.each([
  [{ fr: 'Recharger {nom}', en: 'Reload {name}' }, 'Reload A'],
  [{ fr: '<a href="/{nom}">Profil</a>', en: 'Profile' }, 'Profile'],
  [{ fr: '{nombre, plural, other {# vues}}', en: '{n, plural, one {# view} other {# views}}' }, '1 view'],
  [{ fr: '{genre, select, other {Lui}}', en: 'They' }, 'They'],
  [{ fr: 'Recharger {nom}', de: '{Name} laden', en: 'Reload {name}' }, 'Reload A'],
  [{ fr: 'Recharger {nom}', de: '{', en: 'Reload {name}' }, 'Reload A'],
  // No later text can do without what is lacking.
  [{ fr: 'Recharger {nom}', en: 'Reload {other}' }, 'Recharger {nom}'],
  [{ fr: 'Recharger {other}', en: 'Reload {other}' }, 'Recharger {other}'],
  [{ fr: 'Recharger {nom}' }, 'Recharger {nom}'],
])('a translation that asks for a value which is not given: %j', (texts, text) => {
  expect(french(texts, { values: { name: 'A', n: 1 } })).toEqual([text, 'missing-value fr']);
});

test('the text that lacks less wins, and what it lacks is reported too', () => {
  expect(french({ fr: '{nom} {age}', en: '{name} {age}' }, { values: { name: 'A' } })).toEqual([
    'A {age}',
    'missing-value fr',
    'missing-value en',
  ]);
});

test('the message beside an id is a later text, and so is the source of a printf translation', () => {
  expect(french({ fr: '{nom} !' }, { message: '{name}!', values: { name: 'A' } })[0]).toBe('A!');
  expect(french({ fr: '%2$s !', en: '%1$s!' }, { values: ['A'] })[0]).toBe('A!');
});

test('a value that only an unchosen case asks for is not lacking', () => {
  expect(french({ fr: '{n, plural, one {Un} other {{nom}}}', en: 'One' }, { values: { n: 1 } })).toEqual([
    'Un',
  ]);
});

test.each(['', compileMessage('')])('an empty text is missing, unless it is kept: %j', (empty) => {
  const catalogs = { ja: { title: empty }, en: { title: 'Mr. ' } };
  const t = (options) => createFormatter({ locale: 'ja', catalogs, ...options }).translations();
  expect([t()('title'), t({ keepEmpty: true })('title'), t()('title', {}, { keepEmpty: true })]).toEqual([
    'Mr. ',
    '',
    '',
  ]);
  const has = (keepEmpty) => t({ keepEmpty, fallbackLocale: 'ja' }).has('title');
  expect([has(false), has(true)]).toEqual([false, true]);
});

test('a FormatJS descriptor can be spread', () => {
  const descriptor = { id: 'k', defaultMessage: 'Hi <b>{name}</b>', description: { note: 'A greeting' } };
  const html = (options) =>
    renderToStaticMarkup(<RichText {...descriptor} values={{ name: 'Bo' }} {...options} />);
  expect(html()).toBe('Hi <b>Bo</b>');
  expect(html({ catalogs: { en: { k: 'Hello' } } })).toBe('Hello');
  expect(html({ message: 'Hey' })).toBe('Hey');
  expect(html({ defaultMessage: richString('<i>Yo</i>') })).toBe('<i>Yo</i>');
});
