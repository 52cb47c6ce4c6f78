import { inspect } from '../inspect/inspector.js';
import type { Place } from '../inspect/page-review.js';
import { currentOverrides } from '../watch/overrides.js';
import { watchedStories } from '../watch/watched-story.js';
import { applyEdit, discardEdits, restoreEdits } from './edits.js';
import { ATTEND, DISCARD, EDIT, type Edit, type PanelReport, POINT, READY, REPORT } from './events.js';
import { outline } from './outline.js';

interface Channel {
  on(event: string, listener: (payload: never) => void): void;
  emit(event: string, payload?: unknown): void;
}

/** How long changes are gathered before the page is measured again. */
const PAUSE_MS = 150;

const RESTING_PHASES = ['finished', 'completed', 'errored', 'aborted'];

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
  // A play function must not meet the render by which equal texts are told apart.
  let isResting = false;
  let pointedAt: Partial<Place> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(schedule);

  async function send(): Promise<void> {
    timer = undefined;
    if (!isOpen || !isResting) return;
    // What inspecting changes, it changes back.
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
    timer ??= setTimeout(() => void send(), PAUSE_MS);
  }

  const onChange = <Payload>(event: string, handle: (payload: Payload) => void): void =>
    channel.on(event, (payload: Payload) => {
      handle(payload);
      schedule();
    });

  onChange('storyRenderPhaseChanged', ({ newPhase }: { newPhase: string }) => {
    isResting = RESTING_PHASES.includes(newPhase);
  });
  onChange(ATTEND, (attends: boolean) => {
    isOpen = attends;
    if (!isOpen) observer.disconnect();
  });
  onChange<Edit>(EDIT, applyEdit);
  onChange(DISCARD, discardEdits);
  channel.on(POINT, (place: Partial<Place> | undefined) => outline((pointedAt = place ?? undefined)));
  addEventListener('resize', schedule);
  restoreEdits();
  channel.emit(READY);
}

let isServing = false;

/** Answers the Messages panel from the story's page. The channel is read from its global, so Storybook need not be installed. */
export function servePanel(): void {
  const { __STORYBOOK_ADDONS_CHANNEL__: channel } = globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel };
  if (isServing || !channel || typeof document === 'undefined') return;
  isServing = true;
  serve(channel);
}
