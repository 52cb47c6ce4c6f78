import { servingCatalogs } from '../locale/serving-catalogs.js';
import type { Catalog } from '../look-up/options.js';
import { causeOf, createReport } from '../problems/report.js';
import type { Feature } from '../seams.js';
import { addCatalogs, type Download, neededAmong } from './download.js';
import { type LazyCatalogs, type Loader, LOADER, type LocalePreference } from './loader.js';
import { switching } from './switching.js';

function start(download: Download, loaded: Record<string, Catalog>): void {
  const settled = download.fetch().then(
    (catalogs) => {
      addCatalogs(loaded, catalogs);
      download.state = { status: 'loaded', catalogs };
    },
    (error: unknown) => {
      download.state = { status: 'failed', cause: causeOf(error), mayRetry: false };
    },
  );
  download.state = { status: 'pending', settled };
}

function allowRetry(downloads: readonly Download[]): void {
  for (const download of downloads) {
    if (download.state.status === 'failed') download.state = { ...download.state, mayRetry: true };
  }
}

function resetRetriable(downloads: readonly Download[]): void {
  for (const download of downloads) {
    if (download.state.status === 'failed' && download.state.mayRetry) download.state = { status: 'idle' };
  }
}

const isLoaded = ({ state }: Download): boolean => state.status === 'loaded';

const whyMissing = ({ locale, state }: Download): string =>
  `"${locale}" (${state.status === 'failed' ? state.cause : 'it has not loaded yet'})`;

function reportFailures(downloads: readonly Download[], preference: LocalePreference): void {
  for (const download of downloads.filter(({ state }) => state.status === 'failed')) {
    // The provider normally allows retries when it commits. It never commits on a server, or after `strict` has thrown.
    if (typeof window === 'undefined' || preference.strict) setTimeout(() => allowRetry(downloads));
    createReport(preference, undefined, download.locale)('load-failed', whyMissing(download));
  }
}

/** Makes lazy catalogs that fetch each download at most once, unless it fails. */
export function fromDownloads(
  downloads: readonly Download[],
  features: readonly Feature[] = [],
): LazyCatalogs {
  const byLocale = new Map(downloads.map((download) => [download.locale, download]));
  const locales = [...byLocale.keys()];
  const loaded: Record<string, Catalog> = {};
  for (const { state } of downloads) if (state.status === 'loaded') addCatalogs(loaded, state.catalogs);

  const serving = ({ locale, fallbackLocale }: LocalePreference): Download[] =>
    servingCatalogs(locale, fallbackLocale, locales).map((name) => byLocale.get(name)!);

  const request: Loader['request'] = (preference, isSwitch) => {
    const candidates = serving(preference);
    if (isSwitch) resetRetriable(candidates);
    const needed = neededAmong(candidates);
    for (const download of needed) if (download.state.status === 'idle') start(download, loaded);
    const pending = needed.flatMap(({ state }) => (state.status === 'pending' ? [state.settled] : []));
    if (!pending.length) reportFailures(needed, preference);
    return pending;
  };

  const load: LazyCatalogs['load'] = async (locale, fallbackLocale, options) => {
    const preference = { ...options, locale, fallbackLocale };
    const candidates = serving(preference);
    allowRetry(candidates);
    // A failed download no longer covers its fallbacks, so the next request may start theirs.
    for (let pending = request(preference, true); pending.length; pending = request(preference, false))
      await Promise.all(pending);
    allowRetry(candidates);
    const catalogs: Record<string, Catalog> = {};
    for (const { state } of neededAmong(candidates))
      if (state.status === 'loaded') addCatalogs(catalogs, state.catalogs);
    return catalogs;
  };

  const missing: Loader['missing'] = (preference) => {
    const candidates = serving(preference);
    const download = neededAmong(candidates).find((needed) => !isLoaded(needed));
    return (
      download && {
        locale: download.locale,
        cause: whyMissing(download),
        isTotal: !candidates.some(isLoaded),
      }
    );
  };

  return {
    locales,
    load,
    [LOADER]: {
      features,
      locales,
      loaded,
      request,
      missing,
      allowRetry: () => allowRetry(downloads),
      switching,
      lastShown: [],
    },
  };
}
