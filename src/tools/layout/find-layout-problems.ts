import { type LayoutProblem, measureLayout } from './measure-layout.js';
import { settle } from './settle.js';

/**
 * Finds the text under an element that is cut off, sticks out of its box, or lies over other text.
 * It needs a browser, and first waits for fonts, images and transitions. Pass `document.body` to include portals.
 */
export async function findLayoutProblems(root: Element): Promise<LayoutProblem[]> {
  if (!root?.checkVisibility) {
    throw new TypeError(
      'findLayoutProblems takes an element in a real browser. A simulated DOM has no layout.',
    );
  }
  await settle(root);
  return measureLayout(root).map(({ code, text, element }) => ({ code, text, element }));
}
