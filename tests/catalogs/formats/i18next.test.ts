import { checkCatalogs, compileMessage } from 'richtext-intl/catalogs';
import { describe, expect, test } from 'vitest';
import { load, read } from '../../support/catalog-files';
import { show, text } from '../../support/show';

const I18NEXT = { placeholders: 'i18next' };
const i18next = (messages, locale = 'en') =>
  read(`${locale}.json`, JSON.stringify(messages, null, 1), I18NEXT);
const folder = (files, options) =>
  load(
    Object.fromEntries(Object.entries(files).map(([path, json]) => [path, JSON.stringify(json)])),
    options,
  );

describe('telling it from ICU', () => {
  test.each([
    [{ k: '{{a}}', b: '{{b}}', c: '{c}' }, '1'],
    [{ k: '{a, select, other {{a}}}' }, '1'],
    [{ k: '{a}', b: '{{b}}' }, '1'],
    [{ k: '$t(b)', b: "'{" }, "'{"],
  ])('%j', (messages, expected) => {
    expect(read('en.json', JSON.stringify(messages)).say('k', { a: 1 })).toBe(expected);
  });

  test('a folder is judged as a whole', async () => {
    const { say } = await folder({
      'en/a.json': { a: '{{x}}' },
      'ptBR/b.json': { k_one: 'um', k_other: 'vários' },
    });
    expect(say('pt-BR', 'k', { count: 1 })).toBe('um');
  });

  test('a lone message can be compiled', () => {
    expect(text(compileMessage("'{{a}}' {b}", I18NEXT), { a: 1 })).toBe("'1' {b}");
    expect(() => compileMessage('$t(a)', I18NEXT)).toThrow('its file');
  });
});

describe('forms', () => {
  const houses = { k_one: '{{count}} дом', k_few: '{{count}} дома', k_many: '{{count}} домов' };

  test('a missing form is the bare key, else the nearest, and every key stays an id', () => {
    const { say } = i18next(houses, 'ru');
    expect([1, 2, 1000, 1.5].map((count) => say('k', { count }))).toEqual([
      '1 дом',
      '2 дома',
      '1000 домов',
      '1.5 домов',
    ]);
    expect(say('k_few', { count: 5 })).toBe('5 дома');
    expect(i18next({ k: 'bare', k_other: 'other', k_one: '' }).say('k', { count: 1 })).toBe('bare');
  });

  test('the value `count` picks before any other number, and so does the option', () => {
    const { say } = i18next({ k_one: 'one', k_other: 'other' });
    expect([say('k', { n: 5, count: 1 }), say('k', { n: 5 }, { count: 1 }), say('k', { n: 1 })]).toEqual([
      'one',
      'one',
      'one',
    ]);
  });

  test('a format does not change the form', () => {
    const { say } = i18next({
      k_one: 'a star',
      k_other: '{{count, number(maximumFractionDigits: 0)}} stars',
    });
    expect(say('k', { count: 1.2 })).toBe('1 stars');
  });

  test('the older _plural, with contexts', () => {
    const { say } = i18next({ k: 'a cat', k_plural: 'cats', k_male: 'a tom', k_male_plural: 'toms' });
    const all = [
      {},
      { n: 2 },
      { count: undefined },
      { count: 0 },
      { count: 1, context: 'male' },
      { count: 2, context: 'male' },
    ];
    expect(all.map((values) => say('k', values))).toEqual([
      'a cat',
      'a cat',
      'a cat',
      'cats',
      'a tom',
      'toms',
    ]);
  });

  test('ordinals may have the plain suffixes', () => {
    const { say } = i18next({ k_one: 'st', k_two: 'nd', k_few: 'rd', k_other: 'th' });
    expect([21, 22, 13].map((count) => say('k', { count, ordinal: true }))).toEqual(['st', 'nd', 'th']);
  });

  test('an underscore is a context beside its key, or before a gender', () => {
    const { ids, say } = i18next({
      sign_in: 'In',
      hero_female: 'She',
      hero_male: 'He',
      save: 'Save',
      save_as_copy: 'Copy',
    });
    expect(ids).not.toContain('sign');
    expect([say('hero', { context: 'male' }), say('save', { context: 'as_copy' }), say('save')]).toEqual([
      'He',
      'Copy',
      'Save',
    ]);
  });

  test('a context may have spaces', () => {
    const { say } = i18next({ status: 'Unknown', 'status_in progress': 'Running' });
    expect(say('status', { context: 'in progress' })).toBe('Running');
  });

  test('a context needs no bare key, and without one the id is missing', () => {
    const { catalogs, say } = i18next({ dialog_add: 'Add', dialog_2: 'Second' });
    expect([say('dialog', { context: 'add' }), say('dialog', { context: 2 })]).toEqual(['Add', 'Second']);
    expect(show({ id: 'dialog', values: { context: 'edit' } }, { catalogs }).codes).toEqual([
      'missing-message',
    ]);
  });

  test('a context may be spelled like a plural form', () => {
    const { say } = i18next({
      loop: 'Loop',
      loop_one: 'This',
      loop_other: 'Else',
      k: '$t(loop, {"context": "one"})',
    });
    const picked = [{ context: 'one' }, { context: 'other' }, { count: 1 }, {}].map((values) =>
      say('loop', values),
    );
    expect([...picked, say('k')]).toEqual(['This', 'Else', 'This', 'Loop', 'This']);
  });

  test('keys may be sentences, and __proto__ a context', () => {
    const { say } = i18next({
      'Note: one. Two_one': 'A',
      'Note: one. Two_other': 'B',
      k: 'K',
      k___proto__: 'P',
    });
    expect([
      say('Note: one. Two', { count: 2 }),
      say('k', { context: '__proto__' }),
      say('k', { context: 'constructor' }),
    ]).toEqual(['B', 'P', 'K']);
  });

  test('only what version 1 would misread takes version 2', () => {
    const { catalogs } = i18next({
      a_one: '1',
      a_other: '{{count}}',
      a_male: 'm',
      b: 'x',
      b_plural: 'y',
      c: '{{x, list}}',
    });
    expect(['a', 'b', 'c'].map((id) => catalogs.en[id].version)).toEqual([1, 2, 2]);
  });
});

describe('$t()', () => {
  test('passes values on, as text', () => {
    const { say } = i18next({ k: '$t(hi, {"who": "<b>{{a}}"}) $t(hi)', hi: 'Hi {{who}}' });
    expect(say('k', { a: '$t(hi)', who: '{{a}}' })).toBe('Hi <b>$t(hi) Hi {{a}}');
  });

  test.each([
    [{ namespaces: true }, 'shop.k', []],
    [{}, 'k', ['duplicate-id save']],
  ])('looks in its own namespace, the one it names, or any: %j', async (options, id, expected) => {
    const { say, faults } = await folder(
      {
        'en/common.json': { save: 'Save', ok: 'OK', hi: '{{a}}' },
        'en/shop.json': { save: 'Keep', k: '$t(save) $t(common:save) $t(save, {"ns": "common"}) $t(ok)' },
      },
      options,
    );
    expect([say('en', id), faults]).toEqual(['Keep Save Save OK', expected]);
  });

  test("takes from the source what its locale lacks, with the source's language and plural rules", async () => {
    const { catalogs, say } = await folder({
      'en.json': { song_one: 'a song', song_other: '{{count}} songs', k: '$t(song)' },
      'ja.json': { k: '$t(song)です', song_other: '' },
      'ru.json': { k: '$t(song)' },
    });
    expect(show({ id: 'k', count: 1 }, { catalogs, locale: 'ja' }).html).toBe(
      '<span lang="en" dir="ltr">a song</span>です',
    );
    expect([1, 21].map((count) => say('ru', 'k', { count }))).toEqual(['a song', '21 songs']);
    expect(checkCatalogs(catalogs).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('a key may take in its own stem', () => {
    const { say, problems } = i18next({ error: 'Error', error_offline: '$t(error): offline' });
    expect([say('error_offline'), say('error', { context: 'offline' }), problems]).toEqual([
      'Error: offline',
      'Error: offline',
      [],
    ]);
  });

  test('a circle that only a context closes costs no plain text', () => {
    expect(i18next({ app: 'Kit', app_title: '$t(hi)!', hi: 'Try $t(app)' }).say('hi')).toBe('Try Kit');
  });

  test('a circle costs its entries alone', () => {
    const { ids, say, faults } = i18next({ a: '$t(b)', b: '$t(a)', k: 'K', k_x: '$t(a)' });
    expect([ids, faults, say('k', { context: 'x' })]).toEqual([
      ['k'],
      ['syntax:2', 'syntax:3', 'syntax:5'],
      'K',
    ]);
  });

  test.each(['ha', ''])('a runaway expansion of %j is a limit', (seed) => {
    const levels = Array.from({ length: 30 }, (_, level) => [`l${level + 1}`, `$t(l${level})$t(l${level})`]);
    const { say, ids, problems } = i18next({ l0: seed, ...Object.fromEntries(levels), k: '$t(l2)!' });
    expect([say('k'), ids.includes('l30')]).toEqual([`${seed.repeat(4)}!`, false]);
    expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['limit']));
  });

  test.each([
    ['$t(nowhere)', 'nowhere', ['syntax:2']],
    ['$t(nowhere, {"defaultValue": "none"})', 'none', []],
    ['$t(a, {count: 1})', 'A', ['syntax:2']],
    ['$t(a', '$t(a', []],
  ])('%s keeps its text', (k, expected, faults) => {
    const loaded = i18next({ k, a: 'A' });
    expect([loaded.say('k'), loaded.faults]).toEqual([expected, faults]);
  });
});

test.each([
  [{ k: 'See $t({{x}})' }, 'See 5', 'pass the text'],
  [{ k: '{{x, bytes}}' }, '5', '`args`'],
  [{ k: '{{x, currency}}' }, '5', '`args`'],
  [{ k: '$t(a, uppercase)', a: 'a' }, 'a', 'tag'],
  [{ k: '5', n_0: '{{count}} дом', n_1: '{{count}} дома' }, '5', '_one'],
])('%j is unsupported, and says what to do', (messages, expected, advice) => {
  const { say, problems } = i18next(messages);
  expect(say('k', { x: 5 })).toBe(expected);
  expect(problems).toMatchObject([
    { code: 'unsupported', severity: 'warning', message: expect.stringContaining(advice) },
  ]);
});

test('a number is a text, as i18next shows it', () => {
  expect(i18next({ k: 5 }).say('k')).toBe('5');
});

test('numbered steps are no plural', () => {
  expect(i18next({ step_0: 'Start', step_1: 'Go on' }).problems).toEqual([]);
});

describe('check', () => {
  const findings = async (en, locale, translation) =>
    checkCatalogs((await folder({ 'en.json': en, [`${locale}.json`]: translation }, I18NEXT)).catalogs).map(
      ({ code, id }) => `${code} ${id}`,
    );
  const files = { k_one: 'A file', k_other: '{{count}} files' };

  test.each([
    [files, 'ru', { k_one: '{{count}} файл', k_few: '{{count}} файла', k_many: '{{count}} файлов' }, []],
    [files, 'ja', { k_other: '{{count}}件' }, []],
    [files, 'ja', { other: 'x' }, ['missing-message k']],
    [
      files,
      'ru',
      { k_one: '{{count}} файл', k_few: '{{число}} файла', k_other: '{{count}} файла' },
      ['extra-argument k_few', 'missing-plural-form k'],
    ],
    [{ k: 'Rename' }, 'de', { k_one: 'A', k_other: 'B' }, []],
    [{ k: '{{who}} left' }, 'fr', { k: '{{who}} est parti', k_female: '{{who}} est partie' }, []],
    [{ k: 'A', k_male: 'B' }, 'fr', { k: 'A' }, []],
    [{ k: 'A', k_at: '{{url}}' }, 'fr', { k: 'A' }, ['missing-message k_at']],
    [{ k: 'A', k_at: '{{url}}' }, 'fr', { k: '{{url}}', k_at: '{{url}}' }, ['extra-argument k']],
  ])('%j as %s %j', async (en, locale, translation, expected) => {
    expect(await findings(en, locale, translation)).toEqual(expected);
  });
});
