/** A font that never comes, or a long animation, must not hold up the measuring for good. */
const PATIENCE_MS = 5000;

function endsSoon({ playState, effect }: Animation): boolean {
  const { endTime, localTime } = effect!.getComputedTiming();
  return playState === 'running' && Number(endTime) - Number(localTime) < PATIENCE_MS;
}

/** The fonts, images and animations under an element that will move text when they finish. */
function pendingIn(root: Element): Promise<unknown>[] {
  const document = root.ownerDocument;
  // A font starts to load only when the text that needs it is laid out.
  root.getBoundingClientRect();
  const images = [...root.querySelectorAll('img')].filter(
    (image) => !image.complete && image.loading !== 'lazy',
  );
  const animations = document.getAnimations().filter(endsSoon);
  return [
    ...(document.fonts.status === 'loading' ? [document.fonts.ready] : []),
    ...images.map((image) => image.decode()),
    ...animations.map(({ finished }) => finished),
  ];
}

/** Waits for the fonts, images and transitions that the layout under an element depends on. */
export async function settle(root: Element): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const impatience = new Promise((resolve) => signal.addEventListener('abort', resolve));
  for (let pending = pendingIn(root); pending.length && !signal.aborted; pending = pendingIn(root)) {
    await Promise.race([Promise.allSettled(pending), impatience]);
    // A finished load or animation may start another, in a later task.
    await new Promise((resolve) => setTimeout(resolve));
  }
}
