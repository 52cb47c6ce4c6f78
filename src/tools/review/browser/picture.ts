import type { CDPSession } from 'playwright-core';
import type { Rect } from '../../sightings/places.js';
import type { Outlines } from '../snapshot.js';

/** A part of the screen around a victim and its causes. Its boxes are in CSS pixels from its own corner. */
export interface Picture extends Pick<Outlines, 'victim' | 'causes'> {
  /** A `data:` URL. */
  readonly url: string;
  readonly width: number;
  readonly height: number;
  /** The part that the screenshot fills. The rest lies beyond the page's edge. */
  readonly page: Rect;
}

/** A picture shows this much at least, and some margin around a larger text. */
const LEAST = { width: 400, height: 128 };
const MARGIN = 24;
/** How far beyond the page's edge a picture goes, to show that a text does. */
const BEYOND = 72;
/** Sharp on a dense screen. */
const SCALE = 2;

type Stretch = [start: number, end: number];

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Along one axis: a stretch of the screen with some others in its middle, as far as that goes. */
function around(stretches: readonly Stretch[], least: number, screen: number): Stretch {
  const ends = stretches.flat().map((end) => clamp(end, 0, screen));
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const length = Math.min(Math.max(Math.ceil(last - first) + 2 * MARGIN, least), screen);
  const start = clamp(Math.round((first + last - length) / 2), 0, screen - length);
  return [start, start + length];
}

/** The outlines are boxes in the viewport. */
export async function takePicture(
  session: CDPSession,
  { victim, causes, overflows }: Outlines,
): Promise<Picture> {
  const { pageX, pageY, clientWidth, clientHeight } = (await session.send('Page.getLayoutMetrics'))
    .cssLayoutViewport;
  const boxes = [victim, ...causes];
  const [left, right] = around(
    boxes.map(({ x, width }) => [x, x + width]),
    LEAST.width,
    clientWidth,
  );
  const [top, bottom] = around(
    boxes.map(({ y, height }) => [y, y + height]),
    LEAST.height,
    clientHeight,
  );
  const size = { width: right - left, height: bottom - top };
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 70,
    clip: { x: pageX + left, y: pageY + top, ...size, scale: SCALE },
  });
  const start = overflows && victim.x < 0 ? -BEYOND : left;
  const end = overflows && victim.x + victim.width > clientWidth ? clientWidth + BEYOND : right;
  // An outline that lies wholly outside the picture is drawn at its edge.
  const place = ({ x, y, width, height }: Rect): Rect => ({
    x: clamp(x, start + MARGIN - width, end - MARGIN) - start,
    y: clamp(y, top - height, bottom) - top,
    width,
    height,
  });
  return {
    url: `data:image/webp;base64,${data}`,
    width: end - start,
    height: size.height,
    page: { x: left - start, y: 0, ...size },
    victim: place(victim),
    causes: causes.map(place),
  };
}
