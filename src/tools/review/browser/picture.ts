import type { CDPSession } from 'playwright-core';
import type { Rect } from '../../storybook/inspect/page-review.js';

/** A part of the screen around some text. Its sizes are in CSS pixels. */
export interface Picture {
  /** A `data:` URL. */
  readonly url: string;
  readonly width: number;
  readonly height: number;
  /** Where in it the text is. */
  readonly outline: Rect;
}

/** A picture shows this much at least, and some margin around a larger text. */
const LEAST = { width: 400, height: 128 };
const MARGIN = 24;
/** Sharp on a dense screen. */
const SCALE = 2;

/** Along one axis: a stretch of the screen with the text in its middle, as far as that goes. */
function around(start: number, size: number, least: number, screen: number): [start: number, size: number] {
  const length = Math.min(Math.max(Math.ceil(size) + 2 * MARGIN, least), screen);
  return [Math.min(Math.max(Math.round(start + (size - length) / 2), 0), screen - length), length];
}

/** `text` is a box in the viewport. */
export async function takePicture(session: CDPSession, text: Rect): Promise<Picture> {
  const { pageX, pageY, clientWidth, clientHeight } = (await session.send('Page.getLayoutMetrics'))
    .cssLayoutViewport;
  const [x, width] = around(text.x, text.width, LEAST.width, clientWidth);
  const [y, height] = around(text.y, text.height, LEAST.height, clientHeight);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 70,
    clip: { x: pageX + x, y: pageY + y, width, height, scale: SCALE },
  });
  return {
    url: `data:image/webp;base64,${data}`,
    width,
    height,
    outline: { ...text, x: text.x - x, y: text.y - y },
  };
}
