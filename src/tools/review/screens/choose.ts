import { localeTagOf } from '../../../core/locale/locale-info.js';
import type { App, Screen } from './app.js';

/** One of `count` equal parts of the screens, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

function matching({ screens, kind }: App, pattern: string): Screen[] {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  const whole = new RegExp(`^${parts.join('.*')}$`);
  const exact = screens.filter(({ id }) => whole.test(id));
  const found = exact.length ? exact : screens.filter(({ id }) => id.includes(pattern));
  if (found.length) return found;
  throw new Error(`No ${kind}'s id matches "${pattern}". The ids look like ${screens[0]!.id}.`);
}

/** A pattern is an id, in which `*` stands for anything, or else a part of some ids. */
export function chooseScreens(app: App, patterns: readonly string[]): readonly Screen[] {
  const chosen = new Set(patterns.flatMap((pattern) => matching(app, pattern)));
  return patterns.length ? app.screens.filter((screen) => chosen.has(screen)) : app.screens;
}

export const shardOf = (screens: readonly Screen[], { index, count }: Shard): Screen[] =>
  screens.filter((_, at) => at % count === index - 1);

/** The locales asked for, spelled as they are on offer. `offerer` starts the error, as in "The toolbar". */
export function chooseLocales(
  offered: readonly string[],
  asked: readonly string[],
  offerer: string,
): readonly string[] {
  const unknown = asked.find((locale) => !offered.map(localeTagOf).includes(localeTagOf(locale)));
  if (unknown) throw new Error(`${offerer} has no locale "${unknown}". It has ${offered.join(', ')}.`);
  return asked.length
    ? offered.filter((locale) => asked.map(localeTagOf).includes(localeTagOf(locale)))
    : offered;
}
