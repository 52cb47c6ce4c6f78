import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { scratchFolder } from '../support/files';
import { ROOT, run } from '../support/run.js';
import { serve } from '../support/serve.js';

const folder = scratchFolder();
let browser, server, page, complaints;

beforeAll(async () => {
  run(
    'npx',
    [
      'storybook',
      'build',
      '--quiet',
      '--disable-telemetry',
      '-c',
      'tests/browser/panel-app/.storybook',
      '-o',
      folder,
    ],
    ROOT,
  );
  server = await serve(folder);
  browser = await launchChromium();
  ({ page, complaints } = await watchedPage(browser, { permissions: ['clipboard-read', 'clipboard-write'] }));
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true });
});

describe("a story's page", () => {
  async function open(story, locale = 'de') {
    await page.goto(`${server.url}/iframe.html?id=${story}&globals=locale:${locale}`);
    await page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'));
  }
  const tell = (event, payload) =>
    page.evaluate(
      (args) => window.__STORYBOOK_ADDONS_CHANNEL__.emit(...args),
      [`richtext-intl/${event}`, payload],
    );
  /** Asks the page for one report, as the panel does when it opens. */
  const inspect = () =>
    page.evaluate(async () => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      const report = new Promise((resolve) => channel.once('richtext-intl/report', resolve));
      channel.emit('richtext-intl/attend', true);
      const { messages, problems, findings } = await report;
      channel.emit('richtext-intl/attend', false);
      return { messages, problems, findings };
    });
  const cutOff = ({ findings }) => findings.map(({ id }) => id);

  test('tells the state of each message, and its problems', async () => {
    await open('kit--states');
    const { messages, problems } = await inspect();
    expect(messages.map(({ id, state, text, isOnPage }) => [id, state, text, isOnPage])).toEqual([
      ['title', 'translated', 'Hallo, Mira', true],
      ['save', 'translated', 'Einstellungen speichern', true],
      ['files', 'translated', '2 Dateien', true],
      ['new', 'untranslated', 'New', true],
      ['broken', 'broken', 'Hi Mira', true],
      ['unknown', 'missing', 'unknown', true],
      ['closed', 'translated', 'Geschlossen', false],
    ]);
    expect(problems.map(({ id, code }) => `${id} ${code}`)).toEqual([
      'unknown missing-message',
      'broken syntax',
    ]);
  });

  test('tells equal texts apart, in a portal, a placeholder and an option, and leaves the page as it was', async () => {
    await open('kit--twins');
    await page.getByRole('textbox').first().fill('typed');
    const before = await page.content();
    expect(cutOff(await inspect()).toSorted()).toEqual(['any', 'find', 'store']);
    expect(await page.content()).toBe(before);
    expect(await page.locator(':focus').inputValue()).toBe('typed');
  });

  test("finds a message among a component's text, in a joined string and as a value, but not in another word", async () => {
    await open('kit--mixed');
    const inspection = await inspect();
    expect(cutOff(inspection)).toEqual(['help', 'toast', 'title', undefined]);
    expect(inspection.messages.filter(({ isOnPage }) => !isOnPage)).toEqual([]);
  });

  test('lets a play function read plain text, and knows a string that was kept in state', async () => {
    await open('kit--played');
    expect(cutOff(await inspect())).toEqual(['toast']);
  });

  test('does not render again to settle a doubt that it has settled', async () => {
    await open('kit--loading');
    await inspect();
    await page.locator('[data-loads="3"]').waitFor();
    expect((await inspect()).messages.map(({ id }) => id)).toEqual(['save', 'store']);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    expect(await page.locator('[data-loads]').getAttribute('data-loads')).toBe('3');
  });

  test("leaves the table's samples to the table, which measures them itself", async () => {
    await open('kit--table');
    expect(await inspect()).toEqual({ messages: [], problems: [], findings: [] });
    const note = page.getByRole('row', { name: /^save/ }).getByText('sticks out');
    await note.waitFor();
    await page.getByRole('slider').fill('200');
    await note.waitFor({ state: 'detached' });
  });

  test('shows the place of a finding in another locale', async () => {
    await open('kit--twins');
    const finding = (await inspect()).findings.find(({ id }) => id === 'find');
    await open('kit--twins', 'en');
    expect(cutOff(await inspect())).toEqual([]);
    await tell('point', finding);
    const box = await page.locator('[data-richtext-outline]').boundingBox();
    expect(box).toEqual(await page.getByPlaceholder('Find').boundingBox());
  });

  test('plays a story with lazy catalogs only once they have come', async () => {
    await open('kit--lazy');
    expect(cutOff(await inspect())).toEqual(['toast']);
  });

  describe.each(['react-intl', 'i-18-next'])('with %s and its bridge', (library) => {
    const story = `bridges--${library}`;

    test('knows the id and the state of components and of plain strings', async () => {
      await open(story);
      const inspection = await inspect();
      expect(cutOff(inspection).toSorted()).toEqual(['find', 'store', 'welcome']);
      expect(Object.fromEntries(inspection.messages.map(({ id, state }) => [id, state]))).toEqual({
        welcome: 'translated',
        save: 'translated',
        store: 'translated',
        find: 'translated',
        new: 'untranslated',
        unknown: 'missing',
      });
    });

    test('follows edits', async () => {
      await open(story);
      const { messages } = await inspect();
      onTestFinished(() => tell('discard'));
      for (const { id, written } of messages)
        await tell('edit', {
          locale: 'de',
          id,
          text: id === 'welcome' ? written.replace('Willkommen', 'Tag') : id,
        });
      await page.getByPlaceholder('find').waitFor();
      expect(await page.locator('#storybook-root').textContent()).toBe('Tag, Mirasavestorenewunknown');
      expect(await page.locator('#storybook-root b').textContent()).toBe('Mira');
    });

    test('shows the pseudo-locale', async () => {
      await open(story, 'en-XA');
      expect(await page.getByRole('textbox').getAttribute('placeholder')).toBe('ƑƑíñđđ');
      expect(await page.locator('#storybook-root b').locator('..').textContent()).toBe('ĤĤí, Mira');
    });
  });

  test('disguises the source texts in the pseudo-locale, and not their values', async () => {
    await open('kit--states', 'en-XA');
    expect(await page.getByRole('heading').textContent()).toBe('ĤĤéĺĺĺö, Mira');
    const { locales, sourceLocale } = await page.evaluate(() => window.__RICHTEXT_INTL_REVIEW__);
    expect([locales, sourceLocale]).toEqual([['de', 'en', 'en-XA'], 'en']);
    expect((await inspect()).messages.map(({ state }) => state)).not.toContain('untranslated');
  });
});

test('the table is dark where the page is, and keeps its header and ids in view', async () => {
  await page.setViewportSize({ width: 320, height: 400 });
  await page.goto(`${server.url}/iframe.html?id=kit--table&globals=backgrounds.value:dark`);
  await page.locator('[data-dark=true]').waitFor();
  const scroller = page.getByRole('region', { name: 'Messages by locale' });
  const corner = page.getByRole('columnheader', { name: 'Message' });
  const before = await corner.boundingBox();
  expect(await scroller.evaluate((box) => (box.scrollTo(999, 200), box.scrollTop))).toBe(200);
  expect(await corner.boundingBox()).toEqual(before);
  expect((await page.getByRole('rowheader').first().boundingBox()).x).toBe(before.x);
});

describe('the Messages panel', () => {
  const canvas = () => page.frameLocator('#storybook-preview-iframe');
  const rowOf = (id) =>
    page
      .getByRole('list', { name: 'Messages' })
      .getByRole('listitem')
      .filter({ has: page.locator(`code:text-is("${id}")`) });
  const soon = (read) => expect.poll(read, { timeout: 20_000 });

  async function edit(id, text) {
    await page.getByRole('button', { name: `Edit ${id}` }).click();
    await page.getByRole('textbox', { name: `Text of ${id}` }).fill(text);
  }

  beforeAll(async () => {
    await page.setViewportSize({ width: 1280, height: 900 });
    await page.goto(`${server.url}/?path=/story/kit--states&globals=locale:de`);
    await page.getByRole('tab', { name: 'Messages' }).click();
  });

  test('lists the messages with their findings, and outlines the one that is pointed at', async () => {
    await soon(() => rowOf('save').textContent()).toContain('truncated');
    expect(await rowOf('new').textContent()).toContain('untranslated');
    await rowOf('files').hover();
    const [frame, text] = await Promise.all(
      [canvas().locator('[data-richtext-outline]'), canvas().getByText('2 Dateien')].map((part) =>
        part.boundingBox(),
      ),
    );
    expect([frame.x, frame.y]).toEqual([text.x, text.y]);
  });

  test('applies an edit, measures again, and keeps the edit through a reload', async () => {
    await edit('save', 'Sichern');
    await soon(() => rowOf('save').textContent()).not.toContain('truncated');
    await page.reload();
    expect(await canvas().getByText('Sichern').textContent()).toBe('Sichern');
  });

  test('offers a broken text as it was written, and says what is wrong with an edit', async () => {
    await page.getByRole('button', { name: 'Edit broken' }).click();
    const field = page.getByRole('textbox', { name: 'Text of broken' });
    expect(await field.inputValue()).toBe('Hallo {name');
    await field.fill('Hallo {nam}');
    await soon(() => rowOf('broken').textContent()).toContain('missing-value');
    await field.fill('Hallo {name}');
    await canvas().getByText('Hallo Mira').waitFor();
    await soon(() => rowOf('broken').textContent()).not.toMatch(/syntax|missing-value/);
  });

  test('copies the edits as JSON, and takes one back', async () => {
    await page.getByRole('button', { name: 'Copy 2 edits as JSON' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toEqual({
      de: { save: 'Sichern', broken: 'Hallo {name}' },
    });
    await page.getByRole('button', { name: 'Revert save' }).click();
    await soon(() => rowOf('save').textContent()).toContain('truncated');
    // Storybook warns of its own toolbar.
    expect(complaints.filter((text) => !text.includes('PopoverProvider'))).toEqual([]);
  });
});
