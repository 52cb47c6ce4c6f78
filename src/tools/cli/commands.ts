import { existsSync } from 'node:fs';
import type { CheckOptions } from '../../catalogs/check/check-catalogs.js';
import { checkFiles } from '../../catalogs/check/check-files.js';
import { loadEntries } from '../../catalogs/load/load-catalogs.js';
import type { LoadOptions, LoadResult } from '../../catalogs/types.js';
import { FORMAT_KINDS, formatsNamed } from '../source/format-names.js';
import type { Scan } from '../source/scan-sources.js';
import { writeTypes } from '../types/write-types.js';
import type { CheckTask, Task } from './arguments.js';
import { counted, type Outcome } from './report.js';
import { writeCatalogs } from './write-catalogs.js';

// The modules that read source code are imported when needed, since their parser is large.

function describeCatalogs({ catalogs, problems }: LoadResult, path: string): Outcome {
  const locales = Object.keys(catalogs).length;
  if (!locales && !problems.length) {
    throw new Error(
      `Found no messages in ${path}. A catalog's path names its locale, as in fr.json, fr.lproj or values-fr.`,
    );
  }
  const messages = Object.values(catalogs).reduce((sum, catalog) => sum + Object.keys(catalog).length, 0);
  const summary = `${counted(messages, 'message')} and ${counted(locales, 'locale')}`;
  return { problems, summary, facts: { locales, messages } };
}

async function scanOf(sources: readonly string[]): Promise<Scan> {
  const { scanSources } = await import('../source/scan-sources.js');
  return scanSources(sources);
}

async function check({ path, sources, formats }: CheckTask, options: LoadOptions): Promise<Outcome> {
  const scan = sources.length ? await scanOf(sources) : undefined;
  const given = formats.flatMap((name) => FORMAT_KINDS.map((kind) => ({ kind, name })));
  const withFormats: LoadOptions & CheckOptions = {
    ...options,
    formats: formatsNamed([...given, ...(scan?.formatNames ?? [])]),
  };
  const loaded = await checkFiles(path, withFormats);
  const outcome = describeCatalogs(loaded, path);
  if (!scan) return outcome;
  const { checkSources } = await import('../source/check-sources.js');
  return { ...outcome, problems: [...outcome.problems, ...checkSources(scan, loaded, options)] };
}

async function compile(path: string, out: string, options: LoadOptions): Promise<Outcome> {
  const loaded = await loadEntries(path, options, out);
  const outcome = describeCatalogs(loaded, path);
  await writeCatalogs(loaded, out);
  return outcome;
}

async function types(from: string, out: string, options: LoadOptions): Promise<Outcome> {
  const { count, changed, problems } = await writeTypes({ ...options, from, out });
  const summary = `${counted(count, 'message')}: ${changed ? `wrote ${out}` : `${out} is up to date`}`;
  return { problems, summary, facts: { messages: count, changed } };
}

async function extractMessages(
  sources: readonly string[],
  out: string,
  options: LoadOptions,
): Promise<Outcome> {
  const { extract } = await import('../extract/extract.js');
  const { problems, ...facts } = await extract(sources, out, options);
  const { files, messages, added, changed } = facts;
  const quote = (text: string): string => JSON.stringify(text);
  return {
    problems,
    summary: `${counted(messages, 'message')} and ${counted(files, 'file')}: ${added.length} added to ${out}, ${changed.length} changed`,
    notes: changed.map(({ id, from, to }) => `Changed ${quote(id)} from ${quote(from)} to ${quote(to)}.`),
    facts,
  };
}

/** Rejects, with a message fit to print, when the command cannot run. */
export async function perform(task: Task, options: LoadOptions): Promise<Outcome> {
  if (task.command === 'extract') return extractMessages(task.sources, task.out, options);
  if (!existsSync(task.path)) throw new Error(`There is no file or folder ${task.path}.`);
  if (task.command === 'check') return check(task, options);
  return (task.command === 'compile' ? compile : types)(task.path, task.out, options);
}
