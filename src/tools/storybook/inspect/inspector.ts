// Reads the running story for the Messages panel and the review command: which messages it shows, and where.

import { type LayoutFault, measureLayout } from '../../layout/measure-layout.js';
import { settle } from '../../layout/settle.js';
import { mainSighting } from '../../sightings/find-sightings.js';
import { isLabelOf } from '../../sightings/places.js';
import { watchedStories, type WatchedStory } from '../watch/watched-story.js';
import { describeMessages } from './describe-messages.js';
import { createLocator } from './locate-messages.js';
import type { Inspection, MessagesOnPage, WatchedPage } from './page-review.js';

let located: MessagesOnPage = { holders: [], paths: new Map(), sightings: [] };
let locator: { story: WatchedStory | undefined; locate: ReturnType<typeof createLocator> } | undefined;

/** Where the last inspection found the messages. */
export const lastLocated = (): MessagesOnPage => located;

/** Finds the recorded messages on the whole page, portals included. */
export async function readWatchedPage(): Promise<WatchedPage> {
  const stories = [...watchedStories];
  if (!locator || locator.story !== stories[0]) locator = { story: stories[0], locate: createLocator() };
  located = await locator.locate(stories.flatMap(({ recording }) => recording.texts));
  const described = stories.map((story) => describeMessages(story, located));
  return {
    ...located,
    messages: described.flatMap(({ messages }) => messages),
    problems: described.flatMap(({ problems }) => problems),
  };
}

/** The id of the message that has a layout problem. A form field's problem has no nodes, so its label is matched. */
function idOf(
  { nodes, element, text }: LayoutFault,
  { holders, sightings }: MessagesOnPage,
): string | undefined {
  const isAtFault = (index: number): boolean =>
    nodes.length
      ? nodes.some((node) => node === holders[index]!.node)
      : isLabelOf(element, text, holders[index]!);
  return mainSighting(sightings, isAtFault)?.ids[0];
}

/** Measures the page's layout for the panel, and gives each layout problem its message's id. */
export async function inspect(): Promise<Inspection> {
  await settle(document.body);
  const page = await readWatchedPage();
  const findings = measureLayout(document.body).flatMap((fault) => {
    const path = page.paths.get(fault.element);
    return path ? { code: fault.code, text: fault.text, id: idOf(fault, page), path } : [];
  });
  return { messages: page.messages, problems: page.problems, findings };
}
