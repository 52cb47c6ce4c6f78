// These functions are sent to Storybook's preview and run there, so each can use nothing outside itself.

import type { Inspection, PageReview, Place, Rect } from '../../storybook/inspect/page-review.js';

interface Channel {
  emit(event: string, payload: object): void;
  on<Payload>(event: string, listener: (payload: Payload) => void): void;
  off<Payload>(event: string, listener: (payload: Payload) => void): void;
}

/** The decorator puts its `PageReview` here. */
declare const self: Record<string, PageReview | undefined>;
declare const __STORYBOOK_ADDONS_CHANNEL__: Channel;
declare const __STORYBOOK_PREVIEW__: {
  ready(): Promise<void>;
  loadStory(selection: { storyId: string }): Promise<{ storyGlobals?: { locale?: string } }>;
};

export const hasPreview = (): boolean => '__STORYBOOK_PREVIEW__' in window;

/** Sets the toolbar before any story is shown. The a11y addon would audit each story, and is told not to. */
export async function setLocale(locale: string | undefined): Promise<void> {
  await __STORYBOOK_PREVIEW__.ready();
  __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', {
    globals: { a11y: { manual: true }, ...(locale && { locale }) },
  });
}

/** Downloads a story's code, and gives the locale that the story sets for itself, if it does. */
export const loadStory = async (storyId: string): Promise<string | undefined> =>
  (await __STORYBOOK_PREVIEW__.loadStory({ storyId })).storyGlobals?.locale;

export interface Played {
  /** What the story or its play function threw. */
  readonly failure: string | undefined;
  /** Whether text that an earlier story added to the page is still there. */
  readonly hasLeftovers: boolean;
}

/** Renders a story, and waits for its play function. */
export function playStory(storyId: string): Promise<Played> {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  const earlier = [...document.querySelectorAll<HTMLElement>('body > :not([id^=storybook-], .sb-wrapper)')];
  const failures = [
    'storyThrewException',
    'storyErrored',
    'playFunctionThrewException',
    'unhandledErrorsWhilePlaying',
  ];
  let failure: string | undefined;

  type Thrown = { message?: string; title?: string };
  function onFailure(thrown: Thrown | Thrown[]): void {
    const { message, title } = [thrown].flat()[0] ?? {};
    failure ??= message || title || 'The story threw an error with no text.';
  }

  return new Promise((resolve) => {
    function onFinished(event: { storyId: string }): void {
      if (event.storyId !== storyId) return;
      for (const name of failures) channel.off(name, onFailure);
      channel.off('storyFinished', onFinished);
      resolve({
        failure,
        hasLeftovers: earlier.some((element) => element.checkVisibility() && element.innerText),
      });
    }
    for (const name of failures) channel.on(name, onFailure);
    channel.on('storyFinished', onFinished);
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}

/** What a story threw after Storybook had called it finished, as when its data came. */
export const lateFailure = (): string | undefined =>
  document.querySelector('.sb-show-errordisplay #error-message')?.textContent ?? undefined;

export type Toolbar = Pick<PageReview, 'locales' | 'sourceLocale'>;

export function readToolbar(name: string): Toolbar | undefined {
  const review = self[name];
  return review && { locales: review.locales, sourceLocale: review.sourceLocale };
}

export const inspect = async (name: string): Promise<Inspection | undefined> => self[name]?.inspect();

export const reveal = ([name, place]: readonly [string, Partial<Place>]): Rect | undefined =>
  self[name]?.reveal(place);
