// How well a text fits, and when that is worse than in the source locale.

/** Shares run from 0 to 1. */
export interface Fit {
  /** The detector's three verdicts. */
  readonly isCut: boolean;
  readonly overflows: boolean;
  readonly overlaps: boolean;
  /** The share that no box cuts off. */
  readonly visible: number;
  /** The share that lies under something opaque. */
  readonly covered: number;
  /** The share that lies outside its box or the page. */
  readonly outside: number;
  /** The share that lies over other text. */
  readonly overlapping: number;
}

export const PERFECT_FIT: Fit = {
  isCut: false,
  overflows: false,
  overlaps: false,
  visible: 1,
  covered: 0,
  outside: 0,
  overlapping: 0,
};

export const LAYOUT_CODES = ['hidden', 'truncated', 'overflow', 'overlap'] as const;
export type LayoutCode = (typeof LAYOUT_CODES)[number];

/** A text can be read with half of it showing, and is hidden with less than a tenth. */
export const READABLE = 0.5;
const HIDDEN = 0.1;

/** A fault that the source has too must grow by this share to count. */
const CLEARLY_MORE = 0.1;

export const legibleShare = ({ visible, covered }: Fit): number => visible - covered;

/** The ways in which a text is worse off than in the source locale. */
export function regressionsOf(fit: Fit, source: Fit, margin = CLEARLY_MORE): LayoutCode[] {
  if (legibleShare(source) >= READABLE && legibleShare(fit) < HIDDEN) return ['hidden'];
  if (source.visible < HIDDEN && !source.isCut) return [];
  const isCutMore = fit.isCut && (!source.isCut || source.visible - fit.visible > margin);
  const sticksOutMore = fit.overflows && (!source.overflows || fit.outside - source.outside > margin);
  const overlapsMore = fit.overlaps && (!source.overlaps || fit.overlapping - source.overlapping > margin);
  const verdicts: [LayoutCode, boolean][] = [
    ['truncated', isCutMore || fit.covered - source.covered >= margin],
    ['overflow', sticksOutMore],
    ['overlap', overlapsMore],
  ];
  return verdicts.flatMap(([code, holds]) => (holds ? code : []));
}
