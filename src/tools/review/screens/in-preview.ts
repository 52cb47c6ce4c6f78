// These functions are sent to Storybook's preview and run there, so each can use nothing outside itself.

interface Channel {
  emit(event: string, payload: object): void;
  on<Payload>(event: string, listener: (payload: Payload) => void): void;
}

interface Annotations {
  globalTypes?: { locale?: { toolbar?: { items?: (string | { value?: unknown })[] } } };
  /** storybook-i18n keeps its locales in a global. */
  initialGlobals?: { locales?: object };
}

declare const __STORYBOOK_ADDONS_CHANNEL__: Channel;
declare const __STORYBOOK_MODULE_CORE_EVENTS__: object | undefined;
declare const __STORYBOOK_PREVIEW__: {
  ready(): Promise<void>;
  loadStory(selection: { storyId: string }): Promise<{ storyGlobals?: { locale?: string } }>;
  storyStoreValue?: { projectAnnotations: Annotations };
};

export const hasPreview = (): boolean => '__STORYBOOK_PREVIEW__' in window;

export const isRecentEnough = (): boolean =>
  typeof __STORYBOOK_MODULE_CORE_EVENTS__ === 'undefined' ||
  'STORY_FINISHED' in __STORYBOOK_MODULE_CORE_EVENTS__;

/** Sets the toolbar before any story is shown. The a11y addon would audit each story, and is told not to. */
export async function setLocale(locale: string): Promise<void> {
  await __STORYBOOK_PREVIEW__.ready();
  __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', {
    globals: { a11y: { manual: true }, ...(locale && { locale }) },
  });
}

export function readToolbar(): string[] {
  const { globalTypes, initialGlobals } = __STORYBOOK_PREVIEW__.storyStoreValue?.projectAnnotations ?? {};
  const items = globalTypes?.locale?.toolbar?.items ?? Object.keys(initialGlobals?.locales ?? {});
  return items
    .map((item) => (typeof item === 'object' ? item.value : item))
    .filter((value) => typeof value === 'string');
}

/** Downloads a story's code, and gives the locale that the story sets for itself, if it does. */
export const loadStory = async (storyId: string): Promise<string | undefined> =>
  (await __STORYBOOK_PREVIEW__.loadStory({ storyId })).storyGlobals?.locale;

/** Renders a story and waits for its play function. Gives what either of them threw. */
export function playStory(storyId: string): Promise<string | undefined> {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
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
    for (const name of failures) channel.on(name, onFailure);
    channel.on('storyFinished', (event: { storyId: string }) => {
      if (event.storyId === storyId) resolve(failure);
    });
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}

export const lateFailure = (): string | undefined =>
  document.querySelector('.sb-show-errordisplay #error-message')?.textContent ?? undefined;
