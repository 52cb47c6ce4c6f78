import { checkFiles } from '../../../catalogs/check/check-files.js';
import { type Completeness, completenessOf } from '../../../catalogs/check/completeness.js';
import { LIBRARIES } from '../../../catalogs/check/libraries/libraries.js';
import type { LibraryName } from '../../../catalogs/types.js';
import type { Formats } from '../../../core/model/values.js';
import { appCodeOf } from '../../source/app-code.js';
import { checkSources } from '../../source/check-sources.js';
import type { Scan } from '../../source/scan-sources.js';
import { type Command, type Flags, commaSeparated, oneOf } from '../command.js';
import { catalogsIn, describeCatalogs, LOADER_FLAGS, toLoadOptions } from '../loading.js';
import { formatTable } from '../table.js';

const LIBRARY_NAMES = Object.keys(LIBRARIES) as LibraryName[];

const FLAGS = {
  src: { value: '<sources>', multiple: true, help: 'Compare the catalogs with the code too' },
  library: { value: '<name>', help: `Read the texts as the app's library does: ${LIBRARY_NAMES.join(', ')}` },
  formats: { value: '<names>', multiple: true, help: "The app's own format names, with commas between" },
  ...LOADER_FLAGS,
} as const satisfies Flags;

async function scanOf(sources: readonly string[]): Promise<Scan> {
  const { scanSources } = await import('../../source/scan-sources.js');
  return scanSources(sources);
}

/** The formats that `--formats` or the source names. They have no options, since only their names are checked. */
function appFormats(names: readonly string[], scan: Scan | undefined): Formats {
  function formatsOf(kind: keyof Formats): Record<string, object> {
    const inSource = scan?.catalogOptions.flatMap(({ formatNames }) => formatNames?.[kind] ?? []) ?? [];
    return Object.fromEntries([...names, ...inSource].map((name) => [name, {}]));
  }
  return { number: formatsOf('number'), date: formatsOf('date'), time: formatsOf('time') };
}

function formatCompleteness(locales: readonly Completeness[]): string[] {
  const rows = locales.map(({ locale, translated, missing }) => {
    // Rounded down, so that 100% means all.
    const share = missing ? Math.floor((100 * translated) / (translated + missing)) : 100;
    return [locale, `${translated}`, `${missing}`, `${share}%`];
  });
  return formatTable([['locale', 'translated', 'missing', 'complete'], ...rows], true);
}

export const check: Command<typeof FLAGS> = {
  usage: '<catalogs> [--src <sources>]',
  purpose: "Report problems in catalogs, and in the code's use of them",
  flags: FLAGS,

  async run(paths, { src, library, formats, ...given }) {
    const options = { ...toLoadOptions(given), library: oneOf('--library', library, LIBRARY_NAMES) };
    // A shell turns `--src *.tsx` into one value and several paths.
    const path = catalogsIn(src ? paths.slice(0, 1) : paths);
    const scan = src && (await scanOf([...src, ...paths.slice(1)]));
    const withFormats = { ...options, formats: appFormats(commaSeparated(formats), scan) };
    const checked = await checkFiles(path, withFormats, scan && appCodeOf(scan));
    const { problems, summary, facts } = describeCatalogs(checked, path);
    const inSources = scan && checkSources(scan, checked, options);
    const completeness = completenessOf(checked, options.sourceLocale);
    return {
      problems: [...problems, ...(inSources?.problems ?? [])],
      summary,
      notes: inSources?.notes,
      summariesByCode: new Map([['missing-message', formatCompleteness(completeness)]]),
      facts: { ...facts, completeness },
    };
  },
};
