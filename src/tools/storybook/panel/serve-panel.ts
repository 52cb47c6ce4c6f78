import { own } from '../../../core/support/objects.js';
import { inspect } from '../inspect/inspector.js';
import type { TextLocation } from '../inspect/page-review.js';
import { currentOverrides, type Edits, setOverrides } from '../watch/overrides.js';
import { watchedStories } from '../watch/watched-story.js';
import { DISCARD, type MessageEdit, EDIT, type PanelReport, POINT, READY, REPORT, TOGGLE } from './events.js';
import { outline } from './outline.js';

interface Channel {
  on(event: string, listener: (payload: never) => void): void;
  emit(event: string, payload?: unknown): void;
}

/** How long changes are gathered before the page is measured again. */
const THROTTLE_MS = 150;

const IDLE_PHASES = ['finished', 'completed', 'errored', 'aborted'];

// Edits are kept in `sessionStorage`, because the page reloads whenever a catalog is saved.
const STORAGE_KEY = 'richtext-intl/edits';

function restoreEdits(): void {
  try {
    const stored = sessionStorage.getItem(STORAGE_KEY);
    if (stored) setOverrides({ edits: JSON.parse(stored) as Edits });
  } catch {
    // Where storage is forbidden, there are no edits to restore.
  }
}

function replaceEdits(edits: Edits, changed: readonly string[]): void {
  for (const { recording } of watchedStories) {
    for (const id of changed) {
      recording.forgetTexts(id);
      recording.forgetProblems(id);
    }
  }
  setOverrides({ edits });
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(edits));
  } catch {
    // Without storage, the edits last until the page reloads.
  }
}

function applyEdit({ locale, id, text }: MessageEdit): void {
  const { [locale]: _, ...otherLocales } = currentOverrides().edits;
  const { [id]: __, ...otherIds } = own(currentOverrides().edits, locale) ?? {};
  const texts = text === undefined ? otherIds : { ...otherIds, [id]: text };
  replaceEdits(Object.keys(texts).length ? { ...otherLocales, [locale]: texts } : otherLocales, [id]);
}

function discardEdits(): void {
  replaceEdits({}, Object.values(currentOverrides().edits).flatMap(Object.keys));
}

async function report(): Promise<PanelReport> {
  const inspection = await inspect();
  const [story] = watchedStories;
  return {
    ...inspection,
    locale: story?.locale,
    isEditable: !story?.pseudo,
    edits: currentOverrides().edits,
  };
}

function serve(channel: Channel): void {
  let isOpen = false;
  // Inspecting renders the story again with invisible marks, so it must wait until the play function has ended.
  let isIdle = false;
  let pointedAt: Partial<TextLocation> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(schedule);

  async function send(): Promise<void> {
    timer = undefined;
    if (!isOpen || !isIdle) return;
    // Inspecting changes the DOM and then restores it, which must not schedule another report.
    observer.disconnect();
    channel.emit(REPORT, await report());
    outline(pointedAt);
    if (isOpen)
      observer.observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
  }

  function schedule(): void {
    timer ??= setTimeout(() => void send(), THROTTLE_MS);
  }

  const onChange = <Payload>(event: string, handle: (payload: Payload) => void): void =>
    channel.on(event, (payload: Payload) => {
      handle(payload);
      schedule();
    });

  onChange('storyRenderPhaseChanged', ({ newPhase }: { newPhase: string }) => {
    isIdle = IDLE_PHASES.includes(newPhase);
  });
  onChange(TOGGLE, (opened: boolean) => {
    isOpen = opened;
    if (!isOpen) observer.disconnect();
  });
  onChange<MessageEdit>(EDIT, applyEdit);
  onChange(DISCARD, discardEdits);
  channel.on(POINT, (place: Partial<TextLocation> | undefined) => outline((pointedAt = place ?? undefined)));
  addEventListener('resize', schedule);
  restoreEdits();
  channel.emit(READY);
}

let isServing = false;

/** Connects the story's page to the Messages panel. The channel comes from a global, so Storybook stays optional. */
export function servePanel(): void {
  const { __STORYBOOK_ADDONS_CHANNEL__: channel } = globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel };
  if (isServing || !channel || typeof document === 'undefined') return;
  isServing = true;
  serve(channel);
}
