import { localeTagOf } from '../../../core/locale/language.js';
import type { Story } from './storybook.js';

/** One of `count` equal parts of the stories, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

function matching(stories: readonly Story[], pattern: string): Story[] {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  const whole = new RegExp(`^${parts.join('.*')}$`);
  const exact = stories.filter(({ id }) => whole.test(id));
  const found = exact.length ? exact : stories.filter(({ id }) => id.includes(pattern));
  if (found.length) return found;
  throw new Error(`No story's id matches "${pattern}". The ids look like ${stories[0]!.id}.`);
}

/** A pattern is an id, in which `*` stands for anything, or else a part of some ids. */
export function chooseStories(stories: readonly Story[], patterns: readonly string[]): readonly Story[] {
  if (!stories.length) throw new Error('The Storybook has no stories.');
  const chosen = new Set(patterns.flatMap((pattern) => matching(stories, pattern)));
  return patterns.length ? stories.filter((story) => chosen.has(story)) : stories;
}

export const shardOf = (stories: readonly Story[], { index, count }: Shard): Story[] =>
  stories.filter((_, at) => at % count === index - 1);

/** The locales asked for, as the toolbar spells them. */
export function chooseLocales(toolbar: readonly string[], asked: readonly string[]): readonly string[] {
  const unknown = asked.find((locale) => !toolbar.map(localeTagOf).includes(localeTagOf(locale)));
  if (unknown) throw new Error(`The toolbar has no locale "${unknown}". It has ${toolbar.join(', ')}.`);
  return asked.length
    ? toolbar.filter((locale) => asked.map(localeTagOf).includes(localeTagOf(locale)))
    : toolbar;
}
