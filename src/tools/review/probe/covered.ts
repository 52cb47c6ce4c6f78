// How much of a text lies under an icon, a button or a neighbour. Geometry and painting order decide that, since
// `elementsFromPoint` sees neither below the fold nor what has `pointer-events: none`.

import { areaOf, type Box, hull, inset, intersect, isVisible, NOWHERE, SLACK } from '../../layout/box.js';
import { gridOf } from '../../layout/grid.js';
import type { Line } from '../../layout/lines.js';
import { hasLetters } from '../../layout/measure-layout.js';
import { compareDepths } from '../../layout/paint-order.js';
import { isOpaque } from '../../layout/paint.js';
import { isOutOfFlow } from '../../layout/position.js';
import { inside } from '../../layout/projection.js';
import type { Surroundings } from '../../layout/surroundings.js';
import { CONTROLS, type Cover, type Survey } from '../../layout/survey.js';

/** The visible part of a line, or of a field's label. */
export type Ink = Omit<Line, 'node'>;

/** A box of more than three lines' height is a panel, and no icon or button. */
const isPanel = ({ box, surroundings }: Cover): boolean =>
  box.bottom - box.top > 3 * parseFloat(surroundings.style.fontSize);

/** Elements that lie over the page only until they are dismissed. */
const POPUPS = `dialog, [popover], [aria-live], [role$=dialog], [role=menu], [role=listbox], [role=tooltip],
  [role=alert], [role=status]`;

/** A menu, a tooltip or a toast: by its role, by its shadow, or by the button that has opened it. */
function looksLikeMenu({ surroundings: { element, style } }: Cover): boolean {
  if (element.matches(POPUPS)) return true;
  if (!isOutOfFlow(style) || element.matches(CONTROLS)) return false;
  return style.boxShadow !== 'none' || element.matches('[aria-expanded=true] + *');
}

/** For a fixed bar along the top or the bottom: how far the page can scroll towards it. */
function scrollToBar({ box, surroundings }: Cover): number | undefined {
  const { clientWidth, clientHeight, scrollHeight } = document.scrollingElement!;
  const isBar = box.right - box.left > 0.9 * clientWidth && box.bottom - box.top < clientHeight / 2;
  if (!isBar || surroundings.style.position !== 'fixed') return undefined;
  if (box.top <= SLACK) return -scrollY;
  return box.bottom >= clientHeight - SLACK ? scrollHeight - clientHeight - scrollY : undefined;
}

/** Whether a reader cannot part a text from a cover, by scrolling or by closing a dialog. */
function moveTogether(cover: Cover, { overlay, bounds: { flow } }: Surroundings): boolean {
  if (!overlay && !flow.scroller && scrollToBar(cover) !== undefined) return true;
  return cover.surroundings.overlay === overlay && cover.surroundings.bounds.flow.scroller === flow.scroller;
}

/** An icon that CSS draws in `::before` or `::after`. No API measures one, but its resolved style has its box. */
function pseudoCover({ box, surroundings }: Cover, pseudo: string): Cover[] {
  const { element, style: own, projection, stacking, opacity } = surroundings;
  const style = getComputedStyle(element, pseudo);
  const isDrawn = style.content !== 'none' && style.display !== 'none' && style.visibility === 'visible';
  if (!isDrawn || style.position !== 'absolute' || own.position === 'static') return [];
  if (!isOpaque(element, style, opacity * Number(style.opacity))) return [];
  const { left, top } = inside(box, 'border', own, projection);
  const [x = 0, y = 0, width = 0, height = 0] = [style.left, style.top, style.width, style.height].map(
    parseFloat,
  );
  const { a: scaleX, d: scaleY, e: shiftX, f: shiftY } = new DOMMatrix(style.transform);
  // An underline that is scaled away until it is hovered covers nothing.
  if (!scaleX || !scaleY) return [];
  const corner = { left: left + x + shiftX, top: top + y + shiftY };
  // The pseudo-element lies over its element's own text, and under whatever is positioned after it.
  const depth = Number(style.zIndex) < 0 ? [...stacking.context, -1] : [...stacking.depth, 0];
  return [
    { box: { ...corner, right: corner.left + width, bottom: corner.top + height }, depth, surroundings },
  ];
}

function coversIn({ covers, passages }: Survey): Cover[] {
  const fontIcons = passages
    .filter((passage) => !hasLetters(passage) && isOutOfFlow(passage.block.style))
    .flatMap(({ lines }) => lines);
  const opaque = covers.filter(({ surroundings: { element, style, opacity } }) =>
    isOpaque(element, style, opacity),
  );
  const pseudos = covers.flatMap((cover) =>
    ['::before', '::after'].flatMap((name) => pseudoCover(cover, name)),
  );
  return [...opaque, ...fontIcons, ...pseudos];
}

/** A cover's box. A fixed bar's is moved to where it lies once the page is scrolled to that end. */
function boxOf(cover: Cover): Box {
  const box = intersect(cover.box, cover.surroundings.bounds.flow.reach);
  const shift = scrollToBar(cover) ?? 0;
  return { ...box, top: box.top + shift, bottom: box.bottom + shift };
}

/** The width of a box that lies under some others. Those may lie over each other too. */
function widthUnder(box: Box, covers: readonly Box[]): number {
  let [width, edge] = [0, box.left];
  for (const { left, right } of covers.toSorted((a, b) => a.left - b.left)) {
    width += Math.max(right - Math.max(left, edge), 0);
    edge = Math.max(edge, right);
  }
  return width;
}

export interface CoverGauge {
  /** The area of a text that is covered. */
  areaCovered(ink: Ink): number;
  /** The panels that were found over a text. */
  readonly panels: ReadonlySet<Element>;
}

/** A menu is meant to lie over the page. `isMenu` names those that did so in the source locale. */
export function coverGauge(survey: Survey, isMenu: (element: Element) => boolean): CoverGauge {
  const extent = [
    ...survey.passages.flatMap(({ lines }) => lines.map(({ box }) => box)),
    ...survey.fields.map(({ field }) => field.getBoundingClientRect()),
  ].reduce(hull, NOWHERE);
  const covers = coversIn(survey);
  const menus = survey.covers
    .filter((cover) => looksLikeMenu(cover) || isMenu(cover.surroundings.element))
    .map(({ surroundings }) => surroundings.element);
  const coversNear = gridOf(covers.map((cover) => ({ cover, box: intersect(boxOf(cover), extent) })));
  const panels = new Set<Element>();

  function hides(cover: Cover, { depth, surroundings }: Ink): boolean {
    const holdsOnlyCover = (menu: Element): boolean =>
      menu.contains(cover.surroundings.element) && !menu.contains(surroundings.element);
    return (
      compareDepths(cover.depth, depth) > 0 &&
      moveTogether(cover, surroundings) &&
      !menus.some(holdsOnlyCover)
    );
  }

  function areaCovered(ink: Ink): number {
    if (!isVisible(ink.box) || ink.surroundings.projection.isTilted) return 0;
    // A cover that only grazes the top or the bottom of the letters leaves them legible.
    const middle = inset(ink.box, 0, (ink.box.bottom - ink.box.top) / 3);
    const over = [...coversNear(middle)]
      .map(({ cover, box }) => ({ cover, box: intersect(box, middle) }))
      .filter(({ cover, box }) => areaOf(box) > 0 && hides(cover, ink));
    for (const { cover } of over) if (isPanel(cover)) panels.add(cover.surroundings.element);
    return (
      widthUnder(
        ink.box,
        over.map(({ box }) => box),
      ) *
      (ink.box.bottom - ink.box.top)
    );
  }

  return { areaCovered, panels };
}
