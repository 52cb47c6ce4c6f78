import { loadCatalogs } from '../../../catalogs/load/load-catalogs.js';
import type { LoadResult } from '../../../catalogs/types.js';
import { counted } from '../../counted.js';
import type { PrintedProblem } from '../../format-problem.js';
import { printable } from '../../printable.js';
import {
  adviceOn,
  countScreens,
  describeCoverage,
  listSome,
  explainNoCause,
  MEANINGS,
  NOTHING_SEEN,
} from '../../review/describe.js';
import { causesOf, type Finding, harmsOf, screensOf, toGroups, toStored } from '../../review/findings.js';
import { assertWritable, reportIn, writeReview } from '../../review/output.js';
import { readBaseline, type StoredFinding } from '../../review/review-file.js';
import { type Review, reviewApp } from '../../review/review.js';
import type { Shard } from '../../review/screens/choose.js';
import { type Command, type Flags, type FlagValues, commaSeparated, UsageError } from '../command.js';
import { catalogsIn, describeCatalogs, LOADER_FLAGS, toLoadOptions } from '../loading.js';
import type { REPORT_FLAGS } from '../report.js';
import { formatTable } from '../table.js';

const FLAGS = {
  catalogs: {
    value: '<catalogs>',
    help: "The app's translations, which give the locales and each text's id",
  },
  pages: {
    value: '<paths>',
    multiple: true,
    help: 'The pages to open, as in /,/{locale}/help, or a module of them',
  },
  locales: { value: '<locales>', multiple: true, help: 'Which locales, with commas between' },
  stories: {
    value: '<ids>',
    multiple: true,
    help: 'Which stories or pages: ids or parts of ids, where * is anything',
  },
  shard: { value: '<1/4>', help: 'Only this share of them' },
  widths: { value: '<pixels>', multiple: true, help: 'The widths of the page (default: 375,1280)' },
  timeout: { value: '<seconds>', help: "How long a story, or a page's action, may take (default: 15)" },
  baseline: { value: '<file>', multiple: true, help: 'An earlier review.json, whose findings are not new' },
  out: { value: '<folder>', help: 'Where index.html and review.json go (default: review)' },
  ...LOADER_FLAGS,
} as const satisfies Flags;

const LARGEST = 10_000;

function toCount(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LARGEST) return Number(text);
  throw new UsageError(`${flag} takes whole numbers from 1 to ${LARGEST}, not "${text}".`);
}

function toWidths(items: readonly string[]): number[] {
  const widths = new Set(items.map((item) => toCount('--widths', item)));
  return widths.size ? [...widths].sort((a, b) => a - b) : [375, 1280];
}

function toShard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard takes a share such as 1/4, from 1/4 to 4/4, not "${text}".`);
}

async function loadTranslations(given: FlagValues<typeof FLAGS>): Promise<LoadResult | undefined> {
  if (given.catalogs === undefined) {
    const flag = Object.keys(LOADER_FLAGS).find((name) => name in given && name !== 'source-locale');
    const needs = given.pages && !given.locales ? 'pages' : flag;
    if (needs) throw new UsageError(`--${needs} needs --catalogs, the folder of the app's translations.`);
    return undefined;
  }
  const path = catalogsIn([given.catalogs]);
  // The app's own library decides what an empty translation shows.
  const loaded = await loadCatalogs(path, { ...toLoadOptions(given), keepEmpty: true });
  describeCatalogs(loaded, path);
  return loaded;
}

/** For `--json`, which lists each finding. */
function findingToProblem(
  finding: Finding,
): PrintedProblem & Pick<StoredFinding, 'story' | 'width' | 'causes'> {
  const { code, severity, id, locale, story, width, text, causes } = toStored(finding);
  const file = `${story} (${locale}, ${width} px)`;
  return {
    code,
    severity,
    file,
    id: id ?? undefined,
    message: text,
    locale,
    story,
    width,
    ...(causes && { causes }),
  };
}

/** For the terminal: one line for a cause, a problem or an untranslated text, however many screens have it. */
function groupToProblem(group: readonly Finding[], review: Review): PrintedProblem {
  const { code, severity, id, locale, text, causes: own } = group[0]!;
  const screens = screensOf(group).map(
    ([story, widths]) => `${story} (${locale}, ${widths.join(' and ')} px)`,
  );
  const problem = { code, severity, file: listSome(screens) };
  if (!own) return { ...problem, id: id ?? undefined, message: text };

  const causes = causesOf(group);
  const advice = causes.map((cause, at) => {
    const [first, ...others] = cause.ids.map((each) => `"${each}"`);
    const subject = `${at ? `and ${first}: ` : ''}${adviceOn(cause)}`;
    return others.length ? `${subject} (or ${others.join(', ')}, with the same text)` : subject;
  });
  const harms = harmsOf(group).map(
    ([harm, texts]) => `${MEANINGS.get(harm)}: ${listSome(texts.map((each) => `"${each}"`))}.`,
  );
  const message = `${causes.length ? `${advice.join(', ')}.` : explainNoCause(review)} ${harms.join(' ')}`;
  return { ...problem, id: causes[0]?.ids[0], message };
}

/** `findings` has one of each group. */
function tableByLocale(findings: readonly Finding[], { locales }: Review): string[] {
  const hasKnown = findings.some(({ isNew }) => !isNew);
  const rows = [...new Set([...locales, ...findings.map(({ locale }) => locale)])].map((locale) => {
    const own = findings.filter((finding) => finding.locale === locale);
    const fresh = own.filter(({ isNew }) => isNew);
    const errors = fresh.filter(({ severity }) => severity === 'error').length;
    return [locale, errors, fresh.length - errors, own.length - fresh.length].map(String);
  });
  const table = [['locale', 'errors', 'warnings', 'in the baseline'], ...rows];
  return formatTable(hasKnown ? table : table.map((row) => row.slice(0, -1)), true);
}

export const review: Command<typeof FLAGS> = {
  usage: '<folder or URL>',
  purpose: "Find the translations that do not fit, in an app's pages or in a Storybook",
  flags: FLAGS,

  async run([place, ...more], given: FlagValues<typeof FLAGS & typeof REPORT_FLAGS>) {
    if (!place || more.length)
      throw new UsageError('review takes one folder of a built app or Storybook, or one URL.');
    const { out = 'review', shard = '1/1', timeout = '15' } = given;
    const options = {
      pages: commaSeparated(given.pages),
      locales: commaSeparated(given.locales),
      screens: commaSeparated(given.stories),
      shard: toShard(shard),
      widths: toWidths(commaSeparated(given.widths)),
      timeout: toCount('--timeout', timeout),
      baseline: (await Promise.all((given.baseline ?? []).map(readBaseline))).flat(),
      catalogs: await loadTranslations(given),
      sourceLocale: given['source-locale'],
      tell: (line: string) => console.error(printable(line)),
    };
    await assertWritable(out);
    const done = await reviewApp(place, options);
    await writeReview(done, out);

    // A group may have several codes, so the ignored ones go before it is made.
    const ignored = commaSeparated(given.ignore);
    const findings = done.findings.filter(({ code }) => !ignored.includes(code));
    const fresh = findings.filter(({ isNew }) => isNew);
    const problems = given.json
      ? fresh.map(findingToProblem)
      : toGroups(fresh).map((group) => groupToProblem(group, done));
    const seen = Object.keys(done.messages).length;
    if (!seen) problems.push({ code: 'nothing-seen', severity: 'warning', message: NOTHING_SEEN });
    const table = tableByLocale(
      toGroups(findings).map(([first]) => first!),
      done,
    );
    return {
      problems,
      closing: [describeCoverage(done), '', ...table],
      summary: `${countScreens(done)} and ${counted(done.locales.length, 'locale')}: see ${reportIn(out)}`,
      facts: {
        stories: done.screens.length,
        locales: done.locales.length,
        messagesSeen: seen,
        messages: done.catalogSize,
      },
    };
  },
};
