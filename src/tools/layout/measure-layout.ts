import { measureLabel } from './fields.js';
import { beforeEllipsis, isCut, isShown, overflows } from './line-faults.js';
import type { Line } from './lines.js';
import { findOverlaps } from './overlaps.js';
import { collapseSpace, type Passage, type Survey, survey } from './survey.js';

/** A text that does not fit. */
export interface LayoutProblem {
  /** The text is partly hidden, sticks out of its box or the page, or lies over other text. */
  readonly code: 'truncated' | 'overflow' | 'overlap';
  /** The whole text, with that of inline children. */
  readonly text: string;
  /** The element that holds the text. */
  readonly element: Element;
}

export interface LayoutFault extends LayoutProblem {
  /** The text nodes that are at fault. A form field has none. */
  readonly nodes: readonly Text[];
}

/** An icon from a font, or a row of stars, is no text. */
export const hasLetters = ({ text }: Passage): boolean => /[\p{L}\p{N}]/u.test(text);

function faultsOf({ element, text, block, lines }: Passage, overlaps: ReadonlySet<Line>): LayoutFault[] {
  const ellipsis = beforeEllipsis(block);
  const atFault: [LayoutProblem['code'], Line[]][] = [
    ['truncated', lines.filter((line) => isCut(line, ellipsis))],
    ['overflow', lines.filter((line) => isShown(line) && overflows(line))],
    ['overlap', lines.filter((line) => overlaps.has(line))],
  ];
  return atFault
    .filter(([, some]) => some.length)
    .map(([code, some]) => ({
      code,
      text: collapseSpace(text),
      element,
      nodes: [...new Set(some.map(({ node }) => node))],
    }));
}

export function faultsIn({ passages, fields, covers }: Survey): LayoutFault[] {
  // An inline element that is wholly cut off still counts as truncated, if other text of its block shows.
  const shownBlocks = new Set(passages.filter(({ lines }) => lines.some(isShown)).map(({ block }) => block));
  const readable = passages.filter((passage) => hasLetters(passage) && shownBlocks.has(passage.block));
  const overlaps = findOverlaps(readable, covers);
  return [
    ...readable.flatMap((passage) => faultsOf(passage, overlaps)),
    ...fields.flatMap(({ field, surroundings }): LayoutFault[] => {
      const label = measureLabel(field, surroundings);
      return label?.isCut ? [{ code: 'truncated', text: label.text, element: field, nodes: [] }] : [];
    }),
  ];
}

/** Measures the text under an element as it is laid out now. It changes nothing in the page. */
export const measureLayout = (root: Element): LayoutFault[] => faultsIn(survey(root));
