import { counted } from '../../counted.js';
import type { PrintedProblem } from '../../format-problem.js';
import { printable } from '../../printable.js';
import type { Shard } from '../../review/screens/choose.js';
import { assertWritable, reportIn, writeReview } from '../../review/output.js';
import { type Finding, readBaseline } from '../../review/review-file.js';
import { type Review, reviewStorybook } from '../../review/review-storybook.js';
import { type Command, type Flags, itemsOf, UsageError } from '../command.js';
import { formatTable } from '../table.js';

const FLAGS = {
  locales: {
    value: '<locales>',
    multiple: true,
    help: "Which of the toolbar's locales, with commas between",
  },
  stories: {
    value: '<ids>',
    multiple: true,
    help: 'Which stories: ids or parts of ids, where * is anything',
  },
  shard: { value: '<1/4>', help: 'Only this share of the stories' },
  widths: { value: '<pixels>', multiple: true, help: 'The widths of the page (default: 375,1280)' },
  timeout: { value: '<seconds>', help: 'How long a story may take (default: 15)' },
  baseline: { value: '<file>', multiple: true, help: 'An earlier review.json, whose findings are not new' },
  out: { value: '<folder>', help: 'Where index.html and review.json go (default: review)' },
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

const toProblem = ({ code, severity, id, locale, story, width, text }: Finding): PrintedProblem => ({
  code,
  severity,
  file: `${story} (${locale}, ${width} px)`,
  id: id ?? undefined,
  message: text,
});

function tableByLocale({ findings, locales }: Review): string[] {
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
  usage: '<storybook>',
  purpose: 'Find the translations that do not fit, in a built Storybook or at a URL',
  flags: FLAGS,

  async run([place, ...more], { out = 'review', shard = '1/1', timeout = '15', ...lists }) {
    if (!place || more.length) throw new UsageError("review takes one built Storybook's folder, or one URL.");
    const options = {
      locales: itemsOf(lists.locales),
      stories: itemsOf(lists.stories),
      shard: toShard(shard),
      widths: toWidths(itemsOf(lists.widths)),
      timeout: toCount('--timeout', timeout),
      baseline: (await Promise.all((lists.baseline ?? []).map(readBaseline))).flat(),
      tell: (line: string) => console.error(printable(line)),
    };
    await assertWritable(out);
    const done = await reviewStorybook(place, options);
    await writeReview(done, out);
    const { findings, stories, locales } = done;
    return {
      problems: findings.filter(({ isNew }) => isNew).map(toProblem),
      closing: tableByLocale(done),
      summary: `${counted(stories.length, 'story', 'stories')} and ${counted(locales.length, 'locale')}: see ${reportIn(out)}`,
      facts: { stories: stories.length, locales: locales.length },
    };
  },
};
