import { isBlock } from '../../../core/model/piece.js';
import { mergeRecords, pickProperties } from '../../../core/theme/merge-styles.js';
import { builtInLookOf } from '../cascade/built-in-looks.js';
import type { Decided } from '../cascade/cascade.js';
import { type Entry, heldBy, holdsAll, replaces, type Winners } from '../cascade/declarations.js';
import { MARK } from '../rules/highlights.js';
import { type Frame, innerFrameOf } from './element-plan.js';

/** A property that nested elements would multiply, or that an inner element cannot cancel. */
interface Compounding {
  readonly property: string;
  /** The CSS that goes where it goes. A line's colour and pattern count only on the element that draws it. */
  readonly goesDown: (name: string) => boolean;
  /** What takes it from an element that has it by its built-in look. */
  readonly reset?: Readonly<Record<string, string>>;
}

const COMPOUNDING: readonly Compounding[] = [
  { property: 'opacity', goesDown: (name) => name === 'opacity' },
  { property: 'filter', goesDown: (name) => name === 'filter' },
  {
    property: 'textDecorationLine',
    goesDown: (name) => name.startsWith('textDecoration'),
    reset: { textDecoration: 'none' },
  },
  { property: 'fontSize', goesDown: (name) => name === 'fontSize', reset: { fontSize: '1em' } },
  {
    property: 'verticalAlign',
    goesDown: (name) => name === 'verticalAlign',
    reset: { verticalAlign: 'baseline' },
  },
  {
    property: 'backgroundColor',
    goesDown: (name) => name.startsWith('background'),
    reset: { backgroundColor: 'transparent' },
  },
];

/** Whether `handDown` has taken a property off every element that would disturb its winner. Not so a background. */
export const isHandedDown = (property: string): boolean =>
  /^(opacity|filter|textDecoration(Line)?|fontSize|verticalAlign)$/.test(property);

const isRelative = (size: unknown): boolean => /[\d.](em|ex|ch|%)|er$/.test(String(size));

const isClear = ({ layer, name }: Entry): boolean =>
  /^(none|transparent|initial|unset)$/.test(String(layer.style!.css![name]));

/** The CSS that an element has without naming it: its built-in look, and the size in its `font`. */
function impliedBy(frame: Frame): ReturnType<typeof builtInLookOf> {
  const font = frame.style?.css?.font;
  const fontSize = typeof font === 'string' && /[\d.]+[a-z%]+/.exec(font)?.[0];
  return fontSize ? { ...builtInLookOf(frame), fontSize } : builtInLookOf(frame);
}

/** Whether a winner needs what came before it out of the way. A background just covers an earlier one, unless it is clear. */
function cancels(winner: Entry): boolean {
  if (!replaces(winner)) return false;
  return winner.property !== 'backgroundColor' || (winner.layer.kind !== 'highlight' && isClear(winner));
}

/** Elements that came and went with a highlight would mount a user's element again. */
const givesWay = ({ holdsState }: Frame, winner: Entry): boolean =>
  cancels(winner) && !(holdsState && winner.layer.kind === 'highlight');

/** Takes a property off a frame that has lost it somewhere, and gives frames that set it on the other runs. */
function handDownOne(frame: Frame, { property, goesDown, reset }: Compounding, winners: Winners): Frame[] {
  const { layer, piece, style } = frame;
  const held = heldBy(winners, layer, property, (winner) => givesWay(frame, winner));
  if (holdsAll(layer, held)) return [];
  const implied = pickProperties(impliedBy(frame), goesDown);
  const css = mergeRecords(implied, pickProperties(style?.css, goesDown));
  // The fixed size of a block, or of the whole message, is what `em` is measured against.
  const isMeasure = property === 'fontSize' && (isBlock(piece) || (layer.kind === 'container' && !piece));
  if (!css || (property === 'backgroundColor' && isBlock(piece))) return [];
  if (isMeasure && !isRelative(css.fontSize)) return [];

  let rest = pickProperties(style?.css, (name) => !goesDown(name));
  if (implied || (isMeasure && piece)) rest = { ...rest, ...reset };
  // A tag or the base keeps its element, so that nothing inside it is mounted again.
  frame.style = { ...style, css: layer.kind === 'container' ? (rest ?? {}) : rest };
  return held.map((runs) => innerFrameOf(layer, runs, { css }));
}

/**
 * CSS cannot undo a compounding property from inside. So where a frame has lost one on some of its runs,
 * new frames set it on the others, and a pill or a link is still one element. Gives the new frames.
 */
export function handDown(frames: readonly Frame[], { entries, winners }: Decided): Frame[] {
  const handed: Frame[] = [];
  for (const compounding of COMPOUNDING) {
    if (!entries.some((entry) => entry.property === compounding.property && cancels(entry))) continue;
    for (const frame of frames)
      if (frame.piece !== MARK)
        for (const inner of handDownOne(frame, compounding, winners)) handed.push(inner);
  }
  return handed;
}
