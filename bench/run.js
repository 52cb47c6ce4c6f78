// npm run bench [section…]: by default all of SECTIONS but `source`, which takes minutes by itself.
// After one such run, `node bench/run.js [section…]` skips the build and the install.
// BENCH_CATALOGS names a folder of ICU JSON, with an en.json, to use in place of the generated catalog, and
// BENCH_LOCALE the translation in it. On a busy machine, BENCH_CLOCK=cpu times Node's workloads by CPU time.
// BENCH_BASELINE names another checkout, built, whose main entry races too: use it to judge a change.
// For profiles: node --cpu-prof --cpu-prof-dir=<folder> bench/run.js <section>
import { cpus } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../tests/support/chromium.js';
import { sizeOf } from './bundle.js';
import { measureDownloads } from './download.js';
import { printTypes } from './types.js';
import { bundleWorkload, inNode } from './workload.js';

function printTimes(title, times, baseline = 'JSX') {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(28)}${time.toFixed(2).padStart(8)} ms${(time / times[baseline]).toFixed(2).padStart(8)}×`,
    );
  }
}

const printRow = (name, cells) =>
  console.log(`  ${name.padEnd(44)}${cells.map((cell) => cell.padStart(9)).join('')}`);

/** Below this, what a run holds on to is lost in the heap's noise. */
const LEAST_MEGABYTES = 0.1;

async function printGrowth({ name, sizes }) {
  const kit = [];
  const control = [];
  for (const size of sizes) {
    kit.push(await inNode('growth.js', 'costOf', name, 'kit', size));
    control.push(await inNode('growth.js', 'costOf', name, 'control', size));
  }
  const steps = (costs, key) =>
    [1, 2].map((step) => `${(costs[step][key] / costs[step - 1][key]).toFixed(1)}×`);
  printRow(`${sizes[2].toLocaleString('en')} ${name}`, [
    ...steps(kit, 'time'),
    ...steps(control, 'time'),
    ...(kit[2].memory < LEAST_MEGABYTES ? ['–', '–'] : steps(kit, 'memory')),
    kit[2].time.toFixed(1),
    control[2].time.toFixed(1),
  ]);
}

const SIZES = {
  'richtext-intl': "export { RichText, RichTextProvider } from 'richtext-intl'",
  'richtext-intl/runtime': "export { RichText, RichTextProvider } from 'richtext-intl/runtime'",
  'richtext-intl/core': "export { RichText, RichTextProvider } from 'richtext-intl/core'",
  'the core, with t and lazy catalogs':
    "export { RichText, RichTextProvider, useTranslations, useLocale, lazyCatalogs, matchLocale } from 'richtext-intl/core'",
  'react-intl': "export { FormattedMessage, IntlProvider } from 'react-intl'",
  'use-intl': "export { useTranslations, IntlProvider } from 'use-intl'",
  'react-i18next':
    "export { Trans, I18nextProvider } from 'react-i18next'; export { createInstance } from 'i18next'",
  Lingui: "export { Trans, I18nProvider } from '@lingui/react'; export { setupI18n } from '@lingui/core'",
};

const fromCheckout = (path) => JSON.stringify(join(import.meta.dirname, '..', path));

/** What an app has, and what it adds. The libraries are the checkout's, which the bridges import. */
const withBridge = (library, names, added) => [
  `export { ${names} } from ${fromCheckout(`node_modules/${library}`)};`,
  `export * from ${fromCheckout(`dist/${added}.js`)};`,
];

const ADDITIONS = {
  ...Object.fromEntries(
    ['parser', 'selectors', 'dates', 'printf'].map((name) => [
      name,
      [`${SIZES['richtext-intl/core']};`, `export { ${name} } from 'richtext-intl/core'`],
    ]),
  ),
  ReactIntlBridge: withBridge('react-intl/index.js', 'FormattedMessage, IntlProvider', 'react-intl'),
  'I18nextBridge and Trans': withBridge(
    'react-i18next/dist/es/index.js',
    'I18nextProvider, useTranslation, Trans as Own',
    'i18next',
  ),
};

const printSize = (name, bytes) =>
  console.log(`  ${name.padEnd(36)}${(bytes / 1000).toFixed(1).padStart(8)} kB`);

const SECTIONS = {
  async server() {
    printTimes('To HTML, 1,000 messages seen before', await inNode('server.jsx', 'seenBefore'));
    printTimes('To HTML, 1,000 messages for the first time', await inNode('server.jsx', 'firstRender'));
  },
  async rules() {
    printTimes(
      'To HTML, 1,000 messages under four rules and a highlight',
      await inNode('rules.jsx', 'rules'),
    );
  },
  async plain() {
    const { count, times } = await inNode('server.jsx', 'plain');
    printTimes(`To HTML, ${count.toLocaleString('en')} plain messages`, times);
  },
  async translate() {
    const { origin, total, used, plain, passes, times } = await inNode('translate.js', 'translate');
    const title = `Through t, ${passes} times over ${used} of the ${total} messages of ${origin}; ${plain} are plain`;
    printTimes(title, times, 'richtext-intl');
  },
  async highlight() {
    printTimes(
      'Highlight in a new text of 100 kB',
      await inNode('highlight.jsx', 'longText'),
      'richtext-intl',
    );
    printTimes(
      'To HTML, 1,000 messages of which a search matches 11',
      await inNode('highlight.jsx', 'list'),
      'richtext-intl',
    );
  },
  async bridge() {
    for (const provider of ['new', 'kept']) {
      for (const form of ['strings', 'compiled']) {
        const kinds = await inNode('react-intl-bridge.jsx', 'bridged', form, provider);
        for (const [kind, times] of Object.entries(kinds))
          printTimes(
            `To HTML, 1,000 <FormattedMessage>: ${kind}; ${form}; a ${provider} provider`,
            times,
            'under the bridge',
          );
      }
    }
  },
  async browser() {
    const messages = await inNode('server.jsx', 'makeBatch', 'browser');
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({
        content: await bundleWorkload("import './browser.jsx'", { format: 'iife', minify: true }),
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
    console.log('\nThe cost of ten times the input, in two steps up to the size named.');
    console.log('The control is plain JSX with the same output, or for a catalog JSON.parse.');
    printRow('', ['time', '', 'control', '', 'memory', '', 'ms', 'control']);
    for (const shape of await inNode('growth.js', 'checkedShapes')) await printGrowth(shape);
    const peaks = await inNode('growth.js', 'million');
    console.log(
      `\nA million messages: the heap peaks at ${peaks.map(Math.round).join(', ')} MB in each quarter`,
    );
  },
  async size() {
    console.log('\nComponent and provider, minified and gzipped');
    for (const [name, source] of Object.entries(SIZES)) printSize(name, await sizeOf(source));
    console.log('\nWhat a feature adds to the core, and a bridge to its library');
    for (const [name, [has, added]] of Object.entries(ADDITIONS))
      printSize(name, (await sizeOf(has + added)) - (await sizeOf(has)));
  },
  async download() {
    const { origin, locale, total, missing, sizes } = await measureDownloads();
    console.log(`\nAll that one reader downloads but React, in gzipped kB`);
    console.log(`From ${origin}: ${locale} lacks ${missing} of the ${total} messages, and falls back to en`);
    printRow('', ['library', 'messages', 'in all']);
    for (const [name, { library, messages }] of Object.entries(sizes)) {
      printRow(
        name,
        [library, messages, library + messages].map((bytes) => (bytes / 1000).toFixed(1)),
      );
    }
  },
  types: printTypes,
  async source() {
    console.log('\nReading source code');
    await import('./source.js');
  },
};

const usual = Object.keys(SECTIONS).filter((name) => name !== 'source');
const chosen = process.argv.length > 2 ? process.argv.slice(2) : usual;
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) await SECTIONS[name]();
