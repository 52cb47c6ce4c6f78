// npm run build && node bench/review.js: how the detector's time grows, and how long a whole review takes.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchChromium } from '../tests/support/chromium.js';
import { CLEAN_ENV, ROOT, run } from '../tests/support/run.js';
import { generateCatalog } from './generate-catalog.js';
import { median } from './measure.js';

const SIZES = [100, 1000, 10_000];
const ROUNDS = 3;

/** Pages with a number of texts. */
const PAGES = {
  'rows of a table': (size) =>
    `<table>${'<tr><td>Ferry<td style="border:1px solid">at <b>dawn</b>'.repeat(size / 2)}</table>`,
  'tags in one paragraph': (size) => `<p>${'The <b>ferry</b> leaves at dawn. '.repeat(size)}</p>`,
  'sentences in one text node': (size) =>
    `<p style="white-space:pre-wrap">${'The ferry leaves at dawn. '.repeat(size)}</p>`,
  'cells of one row that scrolls': (size) =>
    `<div style="display:flex;overflow:auto">${'<p>Ferry</p>'.repeat(size)}</div>`,
  'labels that are cut off': (size) => '<p style="width:30px;overflow:hidden">Harbour</p>'.repeat(size),
  'texts in one heap': (size) =>
    Array.from({ length: size }, (_, index) => `<p style="position:absolute">Ferry ${index}</p>`).join(''),
  'cards in one stack': (size) => '<p style="position:absolute;background:#eee">Ferry</p>'.repeat(size),
};

async function printGrowth() {
  const { outputFiles } = await build({
    stdin: { contents: "export { findLayoutProblems } from './dist/storybook.js'", resolveDir: ROOT },
    bundle: true,
    write: false,
    globalName: 'kit',
  });
  const browser = await launchChromium();
  try {
    console.log(
      `\nfindLayoutProblems in Chromium ${browser.version()}, in ms of CPU for ${SIZES.join(', ')} texts`,
    );
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const cpuTime = async () =>
      1000 *
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;
    for (const [name, pageOf] of Object.entries(PAGES)) {
      const times = [];
      for (const size of SIZES) {
        await page.evaluate((html) => {
          document.body.innerHTML = html;
          document.body.getBoundingClientRect();
        }, pageOf(size));
        const rounds = [];
        while (rounds.length < ROUNDS) {
          const start = await cpuTime();
          await page.evaluate(async () => (await window.kit.findLayoutProblems(document.body)).length);
          rounds.push((await cpuTime()) - start);
        }
        times.push(median(rounds));
      }
      console.log(`  ${name.padEnd(32)}${times.map((time) => time.toFixed(0).padStart(8)).join('')}`);
    }
  } finally {
    await browser.close();
  }
}

const STORIES = 50;
const STORIES_IN_A_FILE = 5;
const MESSAGES_IN_A_STORY = 24;
const TRANSLATIONS = ['ar', 'de', 'fr', 'ja'];

/** Each story is a page of cards. A card has a label of a fixed width, which some translations outgrow. */
const SCREEN = `import { RichText } from 'richtext-intl';
const values = { title: 'Dune', userName: 'Mira', total: 3 };
const label = { width: 300, margin: 0, overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' };
export const screen = (ids) => () => (
  <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
    {Array.from({ length: ids.length / 4 }, (_, card) => (
      <div key={card} style={{ width: 300, padding: 12, border: '1px solid' }}>
        {ids.slice(4 * card, 4 * card + 4).map((id, line) => (
          <p key={id} style={line ? {} : label}><RichText id={id} values={values} /></p>
        ))}
      </div>
    ))}
  </div>
);`;

function writeApp(folder) {
  const write = (path, text) => writeFileSync(join(folder, path), text);
  cpSync(join(ROOT, 'tests/package/review-app'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('.jsx'),
  });
  const { source, translation } = generateCatalog();
  write('locales/en.json', JSON.stringify(source));
  for (const locale of TRANSLATIONS) write(`locales/${locale}.json`, JSON.stringify(translation));
  write('screen.jsx', SCREEN);
  const ids = Object.keys(source);
  for (let file = 0; file < STORIES / STORIES_IN_A_FILE; file++) {
    const stories = Array.from({ length: STORIES_IN_A_FILE }, (_, index) => {
      return `export const Story${index} = screen(${JSON.stringify(ids.splice(0, MESSAGES_IN_A_STORY))});`;
    });
    write(
      `${file}.stories.jsx`,
      [
        "import { screen } from './screen.jsx';",
        `export default { title: 'Screen ${file}' };`,
        ...stories,
      ].join('\n'),
    );
  }
  // With the package's own manifest and build, the app imports it by name.
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
}

function printReview() {
  const folder = mkdtempSync(join(tmpdir(), 'richtext-'));
  try {
    writeApp(folder);
    run('npx', ['storybook', 'build', '--quiet'], folder);
    const start = performance.now();
    const options = { cwd: folder, env: CLEAN_ENV, encoding: 'utf8' };
    const { status, stderr } = spawnSync(
      process.execPath,
      ['dist/cli.js', 'review', 'storybook-static'],
      options,
    );
    const seconds = (performance.now() - start) / 1000;
    if (status !== 1) throw new Error(`The review should have found errors.\n${stderr}`);
    const { findings, messages } = JSON.parse(readFileSync(join(folder, 'review/review.json'), 'utf8'));
    if (Object.keys(messages).length !== STORIES * MESSAGES_IN_A_STORY)
      throw new Error('The review missed messages.');
    const megabytes = readFileSync(join(folder, 'review/index.html')).length / 1e6;
    console.log(
      `\nA review of ${STORIES} stories of ${MESSAGES_IN_A_STORY} messages, in ${TRANSLATIONS.length + 1} locales and 2 widths`,
    );
    console.log(
      `  ${seconds.toFixed(1)} s, for ${findings.length} findings and a report of ${megabytes.toFixed(1)} MB`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const PARTS = { growth: printGrowth, command: printReview };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
