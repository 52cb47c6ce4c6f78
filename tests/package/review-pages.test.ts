// `review` on apps that use none of the kit.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support/files';
import { CLEAN_ENV, ROOT } from '../support/run.js';
import { outsideFolder } from './install.js';
import { LAYOUTS, siteOf } from './review-sites.js';

const pathsOf = (rows) => rows.map((_, index) => `/{locale}/${index}`).join();

function review(folder, flags, { catalogs = '--catalogs locales', onProgress = () => {} } = {}) {
  const args = `review site ${catalogs} --widths 375 ${flags}`.split(/ +/);
  const child = spawn(process.execPath, [join(ROOT, 'dist/cli.js'), ...args], {
    cwd: folder,
    env: CLEAN_ENV,
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stderr.on('data', (chunk) => onProgress((output += chunk), child));
  const read = (name) =>
    existsSync(join(folder, 'review', name)) && readFileSync(join(folder, 'review', name), 'utf8');
  return new Promise((resolve) =>
    child.on('close', (status) =>
      resolve({ status, output, report: read('index.html'), ...JSON.parse(read('review.json')) }),
    ),
  );
}

const reviewRows = (rows, flags = '') =>
  review(folderOf(siteOf(rows)), `--pages ${pathsOf(rows)} ${flags}`.trim());

function inShort({ code, severity, id, causes }) {
  const blamed = causes
    ? ` < ${causes
        .map((cause) => cause.id)
        .toSorted()
        .join(' ')}`
    : '';
  return `${code} ${id ?? '-'}${severity === 'warning' ? ' ?' : blamed}`.replace(/p\d+\./g, '');
}

describe('layouts', () => {
  const folder = outsideFolder();
  const rows = Object.values(LAYOUTS);
  let result;
  beforeAll(async () => {
    // The right-to-left pages have the German texts, so that no font for another script is needed.
    writeFiles(folder, siteOf(rows, { en: 'ltr', de: 'ltr', he: 'rtl' }));
    result = await review(folder, `--pages ${pathsOf(rows)}`);
  });

  test('no font is said to be missing', () => expect(result.output).not.toContain('no font'));

  describe.each(['de', 'he'])('in %s', (locale) => {
    test.each(Object.keys(LAYOUTS).map((name, index) => [name, index]))('%s', (_, index) => {
      const own = result.findings.filter(
        (each) => each.locale === locale && each.story === `/{locale}/${index}`,
      );
      expect(own.map(inShort)).toEqual(rows[index][2]);
    });
  });

  test('translations that are cut to the length that fits leave no error', async () => {
    const causes = result.findings
      .filter(({ locale }) => locale === 'de')
      .flatMap((each) => each.causes ?? []);
    const shortened = rows.flatMap(([html, texts], index) => {
      const own = causes.filter(({ id, fits }) => fits && id.startsWith(`p${index}.`) && !html.includes('|'));
      const cutTexts = own.map(({ id, fits }) => {
        const [source, translation] = texts[id.split('.')[1]];
        return [id.split('.')[1], [source, translation.slice(0, fits)]];
      });
      return own.length ? [[html, Object.fromEntries([...Object.entries(texts), ...cutTexts])]] : [];
    });
    expect(shortened.length).toBeGreaterThan(15);
    expect(Math.min(...causes.flatMap(({ fits }) => fits ?? []))).toBeGreaterThan(2);
    expect((await reviewRows(shortened)).findings.map(inShort)).toEqual([]);
  });
});

const CUT = '<div class=cut style="width:110px">';
const KEEP = ['Keep', 'Dauerhaft aufbewahren'];

test('a cause has one line and one card, however many screens and texts it harms', async () => {
  const page = `${CUT}[[a]]</div><div style="display:flex;width:220px"><span class=cut>Mira Lindqvist</span><button style="flex:none">[[a]]</button></div>[[b]]`;
  const folder = folderOf(siteOf([[page, { a: KEEP, b: ['Help'], c: ['Unseen', 'Ungesehen'] }]]));
  const flags = '--pages /{locale}/0,/{locale}/0?again --widths 1280';
  const { status, output, report, findings, messages } = await review(folder, flags);
  expect([status, findings.length]).toEqual([1, 10]);
  expect(messages).toEqual({
    'p0.a': ['/{locale}/0', '/{locale}/0?again'],
    'p0.b': ['/{locale}/0', '/{locale}/0?again'],
  });
  expect(output.match(/"p0\.[ab]"/g)).toEqual(['"p0.b"', '"p0.a"']);
  expect(output).toMatch(/shorten it to about \d+ characters\..*"Mira Lindqvist"/);
  expect(output).toContain("saw 2 of the catalog's 3 messages");
  expect([...report.matchAll(/<h3>\s*([\w.]+)/g)].map(([, id]) => id)).toEqual(['p0.a', 'p0.b']);
  expect(report.match(/<img/g)).toHaveLength(3);

  expect((await review(folder, `${flags} --baseline review/review.json --strict`)).status).toBe(0);
  const { problems } = JSON.parse(
    (await review(folder, `${flags} --json --ignore hidden,untranslated`)).output.replace(/^[^{]*/, ''),
  );
  expect(problems.map(({ code, causes }) => `${code} ${causes[0].id}`)).toEqual(
    Array(8).fill('truncated p0.a'),
  );
});

test('a baseline from before there were causes knows a cut that is now called hidden', async () => {
  const rows = [LAYOUTS['a name that a button removes']];
  const finding = {
    code: 'truncated',
    severity: 'error',
    id: null,
    locale: 'de',
    story: '/{locale}/0',
    width: 375,
    text: 'Mira Lindqvist',
  };
  const baselineOf = (...findings) => JSON.stringify({ version: 1, findings, messages: {} });
  const folder = folderOf({
    ...siteOf(rows),
    'older.json': baselineOf(finding),
    'newer.json': baselineOf({ ...finding, causes: [{ id: 'p0.a' }] }),
  });
  expect((await review(folder, `--pages ${pathsOf(rows)} --baseline older.json`)).status).toBe(0);
  expect((await review(folder, `--pages ${pathsOf(rows)} --baseline newer.json`)).status).toBe(1);
});

test('ids are told apart by the translation and by their neighbours, and the rest are listed', async () => {
  const texts = {
    'cart.title': ['Cart', 'Korb'],
    'cart.keep': KEEP,
    'mail.keep': KEEP,
    'note.keep': ['Keep', 'Merken'],
  };
  const files = siteOf([[`<p>[[cart.title]]</p>${CUT}[[cart.keep]]</div>`, texts]]);
  const alone = siteOf([[`${CUT}[[cart.keep]]</div>`, texts]]);
  for (const locale of ['en', 'de']) files[`site/${locale}/1.html`] = alone[`site/${locale}/0.html`];
  const { findings } = await review(folderOf(files), '--pages /{locale}/0,/{locale}/1');
  expect(findings.map(({ causes: [{ id, otherIds }] }) => [id, otherIds])).toEqual([
    ['p0.cart.keep', undefined],
    ['p0.cart.keep', ['p0.mail.keep']],
  ]);
});

test('an i18next plural goes by its stem, and a context by its own key', async () => {
  const html = `${CUT}((3 seats|3 reservierte Sitzplätze))</div>${CUT}((Edit|Eintrag jetzt bearbeiten))</div>`;
  const catalog = (one, other, edit) =>
    JSON.stringify({ seats_one: one, seats_other: other, title: 'Neu', title_edit: edit });
  const folder = folderOf({
    ...siteOf([[html, {}]]),
    'locales/en.json': catalog('{{count}} seat', '{{count}} seats', 'Edit'),
    'locales/de.json': catalog(
      '{{count}} Sitzplatz',
      '{{count}} reservierte Sitzplätze',
      'Eintrag jetzt bearbeiten',
    ),
  });
  const { findings } = await review(folder, '--pages /{locale}/0');
  expect(findings.map(({ causes }) => causes)).toEqual([
    [{ id: 'seats', fits: expect.any(Number) }],
    [{ id: 'title_edit', fits: expect.any(Number) }],
  ]);
});

describe('a module of pages', () => {
  const site = siteOf([
    [
      `<button onclick="nextSibling.hidden=false">[[open]]</button>${CUT.replace('>', ' hidden>')}[[a]]</div>`,
      { open: ['Open', 'Öffnen'], a: KEEP },
    ],
  ]);
  const redirect = "<script>location.replace(`/${localStorage.language ?? 'en'}/0`)</script>";
  const files = { ...site, 'site/index.html': redirect };

  test('sets the language up, takes steps in order, and loses only the pages that fail', async () => {
    const module = `export const setup = (page, { locale }) => page.addInitScript((locale) => (localStorage.language = locale), locale);
      export const pages = {
        gone: '/gone.html',
        hangs: () => new Promise(() => {}),
        start: '/',
        misspelt: (page, { t }) => t('p0.opne'),
        absent: (page) => page.getByText('Nowhere').click(),
        menu: (page, { t }) => page.getByRole('button', { name: t('p0.open') }).click(),
      };`;
    const { findings } = await review(
      folderOf({ ...files, 'pages.mjs': module }),
      '--pages pages.mjs --locales de --timeout 3',
    );
    expect(findings.map(({ story, code, text }) => [story, code, text])).toEqual([
      ['absent', 'story-failed', expect.stringContaining("waiting for getByText('Nowhere')")],
      ['gone', 'story-failed', '/gone.html gave the status 404.'],
      ['hangs', 'story-failed', 'The page did not finish in 6 s.'],
      ['menu', 'truncated', 'Dauerhaft aufbewahren'],
      ['misspelt', 'story-failed', expect.stringContaining('p0.opne')],
    ]);
  });

  test('whose setup fails stops the review', async () => {
    const module =
      "export function setup() { throw new Error('Wrong password'); } export const pages = ['/'];";
    expect(await review(folderOf({ ...files, 'pages.mjs': module }), '--pages pages.mjs')).toMatchObject({
      status: 2,
      output: expect.stringContaining('The setup of pages.mjs failed in en: Wrong password'),
    });
  });

  test.each([
    ['/', /none of its translations in de.*\{locale\}.*setup/],
    ['/de/0', /none of its texts in en.*\{locale\}.*setup/],
  ])('is named as the mend when %s shows one language to all', async (path, message) => {
    const { status, output, report } = await review(folderOf(files), `--pages ${path}`);
    expect([status, output, report]).toEqual([2, expect.stringMatching(message), false]);
  });
});

test('a page that stays in English, or becomes an error page, does not pass beside one that works', async () => {
  const texts = { a: ['One', 'Eins'], b: ['Two', 'Zwei'], c: ['Three', 'Drei'] };
  const { findings } = await reviewRows([
    ['[[a]]', { a: ['Fine', 'Gut'] }],
    ['<p>Four</p>', { a: ['Four', 'Vier'] }],
    ['((<p>One<p>Two<p>Three|<h1>500</h1>))', texts],
    ['((<p>Five</p>|<script>throw new Error("Bad message")</script>))', { a: ['Five', 'Fünf'] }],
  ]);
  expect(findings.map(({ code, text }) => [code, text])).toEqual([
    ['untranslated', 'Four'],
    ['story-failed', 'It shows none of the messages that it has in the source locale.'],
    ['story-failed', 'Bad message'],
  ]);
});

test('English against English gives nothing', async () => {
  const rows = Object.values(LAYOUTS).slice(0, 6);
  const files = siteOf(rows, { en: 'ltr' });
  const folder = folderOf({ ...files, 'locales/en-GB.json': files['locales/en.json'] });
  const result = await review(folder, `--pages ${pathsOf(rows).replaceAll('{locale}', 'en')} --strict`);
  expect([result.status, result.findings]).toEqual([0, []]);
});

test('with no catalogs, a fault is a warning with no cause', async () => {
  const rows = [LAYOUTS['a label that is cut']];
  const { status, findings } = await review(folderOf(siteOf(rows)), `--pages ${pathsOf(rows)} --locales de`, {
    catalogs: '',
  });
  expect([status, findings.map(inShort)]).toEqual([0, ['truncated - ?']]);
});

test('a script for which the machine has no font is named', async () => {
  // Only the newest fonts have the Garay script.
  const { output } = await reviewRows([['<p>[[a]]</p>', { a: ['Rail', '\u{10D50}\u{10D51}\u{10D52}'] }]]);
  expect(output).toContain('no font for de');
});

test('a review that saw no message says so, and fails under --strict', async () => {
  const rows = [['<p>Lorem ipsum</p>', { a: KEEP }]];
  const { status, output, report } = await reviewRows(rows);
  expect([status, output]).toEqual([0, expect.stringContaining('saw no message')]);
  expect(report).toContain('No message was seen');
  expect(report).not.toContain('fits');
  expect((await reviewRows(rows, '--strict')).status).toBe(1);
});

test.each(['SIGTERM', 'SIGINT'])('%s leaves an earlier review as it was', async (signal) => {
  const rows = Object.values(LAYOUTS).slice(0, 4);
  const earlier = { version: 1, findings: [], messages: { earlier: [] } };
  const folder = folderOf({ ...siteOf(rows), 'review/review.json': JSON.stringify(earlier) });
  const result = await review(folder, `--pages ${pathsOf(rows)}`, {
    onProgress: (output, child) => output.includes('1 of 8') && child.kill(signal),
  });
  expect(result).toMatchObject({ ...earlier, report: false });
  expect(result.status).not.toBe(0);
});
