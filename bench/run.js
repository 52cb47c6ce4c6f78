// npm run bench [server] [highlight] [browser] [scaling] [size]: all of them by default.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../tests/support/chromium.js';
import { bundle, sizeOf } from './bundle.js';

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Runs one workload in a process of its own, so that it inherits no other's heap. */
async function inNode(file, call) {
  const source = `import * as workloads from './${file}'; console.log(JSON.stringify(workloads.${call}))`;
  const script = join(folder, 'workload.cjs');
  writeFileSync(
    script,
    await bundle(source, { platform: 'node', format: 'cjs', mainFields: ['module', 'main'] }),
  );
  const output = execFileSync(process.execPath, ['--expose-gc', script], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return JSON.parse(output.trim().split('\n').at(-1));
}

function printTimes(title, times, baseline = 'JSX') {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(28)}${time.toFixed(2).padStart(8)} ms${(time / times[baseline]).toFixed(2).padStart(8)}×`,
    );
  }
}

const SIZES = {
  'richtext-intl': "export { RichText, RichTextProvider } from 'richtext-intl'",
  'richtext-intl/runtime': "export { RichText, RichTextProvider } from 'richtext-intl/runtime'",
  'react-intl': "export { FormattedMessage, IntlProvider } from 'react-intl'",
  'use-intl': "export { useTranslations, IntlProvider } from 'use-intl'",
  'react-i18next':
    "export { Trans, I18nextProvider } from 'react-i18next'; export { createInstance } from 'i18next'",
  Lingui: "export { Trans, I18nProvider } from '@lingui/react'; export { setupI18n } from '@lingui/core'",
};

const SECTIONS = {
  async server() {
    printTimes('To HTML, 1,000 messages seen before', await inNode('server.jsx', 'seenBefore()'));
    printTimes('To HTML, 1,000 messages for the first time', await inNode('server.jsx', 'firstRender()'));
  },
  async highlight() {
    printTimes('Highlight in 100 kB', await inNode('server.jsx', 'highlight()'), 'richtext-intl');
  },
  async browser() {
    const messages = await inNode('server.jsx', "makeBatch('browser')");
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({
        content: await bundle("import './browser.jsx'", { format: 'iife', minify: true }),
      });
      const { mount, update } = await page.evaluate(
        (json) => globalThis.mountAndUpdate(JSON.parse(json)),
        JSON.stringify(messages),
      );
      printTimes(`Mount 1,000 messages in Chromium ${browser.version()}`, mount);
      printTimes('Update them', update);
    } finally {
      await browser.close();
    }
  },
  async scaling() {
    console.log('\nTen times the input: time from 50 units and from 500, then memory from 50 and from 500');
    for (const name of await inNode('scaling.jsx', 'workloadNames()')) {
      const costs = [];
      for (const size of [50, 500, 5000])
        costs.push(await inNode('scaling.jsx', `costOf('${name}', ${size})`));
      const ratios = ['time', 'memory'].flatMap((key) =>
        [1, 2].map((step) => costs[step][key] / costs[step - 1][key]),
      );
      const cells = ratios.map((ratio) => `${ratio.toFixed(1)}×`.padStart(8));
      console.log(`  ${name.padEnd(28)}${cells.join('')}   (${costs[2].time.toFixed(0)} ms for 5,000)`);
    }
    const peaks = await inNode('scaling.jsx', 'million()');
    console.log(
      `\nA million messages: the heap peaks at ${peaks.map(Math.round).join(', ')} MB in each quarter`,
    );
  },
  async size() {
    console.log('\nComponent and provider, minified and gzipped');
    for (const [name, source] of Object.entries(SIZES)) {
      console.log(`  ${name.padEnd(28)}${((await sizeOf(source)) / 1000).toFixed(1).padStart(8)} kB`);
    }
  },
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS))
  await SECTIONS[name]();
