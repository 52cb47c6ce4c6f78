import { measureLayout } from '../../layout/measure-layout.js';
import { settle } from '../../layout/settle.js';
import { type WatchedStory, watchedStories } from '../watch/watched-story.js';
import { describeMessages } from './describe-messages.js';
import { createLocator } from './locate-messages.js';
import type { Inspection } from './page-review.js';
import { idOf, type Located, pathOf } from './places.js';

let located: readonly Located[] = [];
let locator: { story: WatchedStory | undefined; locate: ReturnType<typeof createLocator> } | undefined;

/** Where the last inspection found the messages. */
export const lastLocated = (): readonly Located[] => located;

/** Measures the whole page, portals included, and names the message of each text. It knows no UI. */
export async function inspect(): Promise<Inspection> {
  await settle(document.body);
  const stories = [...watchedStories];
  if (!locator || locator.story !== stories[0]) locator = { story: stories[0], locate: createLocator() };
  located = await locator.locate(stories.flatMap(({ recording }) => recording.shown));
  const described = stories.map((story) => describeMessages(story, located));
  const faults = measureLayout(document.body).filter(
    ({ element }) => !element.closest('[data-richtext-review="skip"]'),
  );
  return {
    messages: described.flatMap(({ messages }) => messages),
    problems: described.flatMap(({ problems }) => problems),
    findings: faults.map((fault) => {
      const { code, text, element } = fault;
      return { code, text, id: idOf(fault, located), path: pathOf(element) };
    }),
  };
}
