import { groupBy } from '../../../catalogs/support/group-by.js';
import { areaOf, type Box, intersect, isVisible, sticksOut } from '../../layout/box.js';
import { type Field, measureLabel } from '../../layout/fields.js';
import { beforeEllipsis, isShown, reachablePart } from '../../layout/line-faults.js';
import { faultsIn, hasLetters, type LayoutFault } from '../../layout/measure-layout.js';
import type { Depth } from '../../layout/paint-order.js';
import type { Surroundings } from '../../layout/surroundings.js';
import { collapseSpace, type Passage, survey } from '../../layout/survey.js';
import { type Fit, PERFECT_FIT } from '../fit.js';
import type { Subject } from '../snapshot.js';
import { type CoverGauge, coverGauge } from './covered.js';

/** A `Subject`, by its nodes. */
export interface Measured extends Pick<Subject, 'kind' | 'text' | 'fit'> {
  readonly element: Element;
  /** A field or a control has none. */
  readonly nodes: readonly Text[];
  readonly faultyNodes: readonly Text[];
}

/** How many pixels of a control may leave the page. */
const CONTROL_SLACK = 4;

const sumOf = <T>(items: readonly T[], amountOf: (item: T) => number): number =>
  items.reduce((sum, item) => sum + amountOf(item), 0);

const areaOutside = (box: Box, bounds: Box): number => areaOf(box) - areaOf(intersect(box, bounds));

function measurePassage(
  passage: Passage,
  faults: readonly LayoutFault[],
  gauge: CoverGauge,
  all: readonly Passage[],
): Measured {
  const { element, block, lines } = passage;
  const ellipsis = beforeEllipsis(block);
  const inks = lines
    .filter(isShown)
    .map((line) => ({ ...line, box: intersect(reachablePart(line), ellipsis) }));
  const area = sumOf(lines, ({ box }) => areaOf(box)) || 1;
  const has = (code: LayoutFault['code']): boolean => faults.some((fault) => fault.code === code);
  const crossed = has('overlap')
    ? all.filter((other) => other.block !== block).flatMap((other) => other.lines)
    : [];
  const fit: Fit = {
    isCut: has('truncated'),
    overflows: has('overflow'),
    overlaps: has('overlap'),
    visible: sumOf(inks, ({ box }) => areaOf(box)) / area,
    covered: sumOf(inks, (ink) => gauge.areaCovered(ink)) / area,
    overlapping: sumOf(inks, (ink) => sumOf(crossed, ({ box }) => areaOf(intersect(ink.box, box)))) / area,
    outside:
      sumOf(inks, ({ box, surroundings }) => {
        const { frame, page } = surroundings.bounds.flow;
        return areaOutside(box, intersect(frame, page));
      }) / area,
  };
  const nodes = [...new Set(lines.map(({ node }) => node))];
  const faultyNodes = faults.flatMap((fault) => fault.nodes);
  return { kind: 'text', element, text: collapseSpace(passage.text), fit, nodes, faultyNodes };
}

function measureField(field: Field, surroundings: Surroundings, depth: Depth, gauge: CoverGauge): Measured[] {
  const label = measureLabel(field, surroundings);
  if (!label) return [];
  const { text, isCut, visible, box } = label;
  const covered = (visible * gauge.areaCovered({ box, depth, surroundings })) / (areaOf(box) || 1);
  const fit = { ...PERFECT_FIT, isCut, visible, covered };
  return [{ kind: 'text', element: field, text, fit, nodes: [], faultyNodes: [] }];
}

/** A control is judged by its box: whether that stays on the page, and can be seen. Its text is a subject of its own. */
function measureControl({ element, style, bounds, opacity }: Surroundings): Measured[] {
  const box = element.getBoundingClientRect();
  if (!isVisible(box) || style.visibility !== 'visible' || !opacity) return [];
  const { page, reach } = bounds.flow;
  const overflows = sticksOut(box, page, CONTROL_SLACK);
  const fit = {
    ...PERFECT_FIT,
    overflows,
    // A control that has left the page overflows, whether or not the page then cuts it off.
    visible: overflows ? 1 : areaOf(intersect(box, reach)) / areaOf(box),
    outside: areaOutside(box, page) / areaOf(box),
  };
  const text =
    collapseSpace(element.textContent) || (element.ariaLabel ?? element.getAttribute('title') ?? '');
  return [{ kind: 'control', element, text, fit, nodes: [], faultyNodes: [] }];
}

export interface Measurement {
  readonly subjects: readonly Measured[];
  /** The panels that lie over a text. */
  readonly panels: ReadonlySet<Element>;
}

/** Measures every text and control of the page as it is laid out now. */
export function measureSubjects(isMenu: (element: Element) => boolean): Measurement {
  const page = survey(document.body);
  const faults = groupBy(faultsIn(page), ({ element }) => element);
  const gauge = coverGauge(page, isMenu);
  const subjects = [
    ...page.passages
      .filter((passage) => hasLetters(passage) && passage.lines.length)
      .map((passage) => measurePassage(passage, faults.get(passage.element) ?? [], gauge, page.passages)),
    ...page.fields.flatMap(({ field, surroundings, depth }) =>
      measureField(field, surroundings, depth, gauge),
    ),
    ...page.controls.flatMap(measureControl),
  ];
  return { subjects, panels: gauge.panels };
}
