/** Which of a selector's matches to keep. An index counts from 0, or from the end when negative. */
export type Pick =
  | 'first'
  | 'last'
  | 'even'
  | 'odd'
  | number
  | { gt?: number | undefined; lt?: number | undefined };

export interface TextMatcher {
  text: string;
  caseSensitive?: boolean | undefined;
  ignoreAccents?: boolean | undefined;
  /** Only whole words, as `Intl.Segmenter` finds them. */
  wholeWord?: boolean | undefined;
}

type Matcher =
  | { tag: string | number }
  | { class: string }
  | { id: string }
  | { arg: string | number }
  | { literal: true }
  | TextMatcher
  | { regex: RegExp | string; flags?: string | undefined }
  | { range: readonly [start: number, end: number] }
  | { any: readonly Selector[] };

interface Refinement {
  /** Only inside each match of this parent. */
  in?: Selector | undefined;
  pick?: Pick | undefined;
  /** Keeps matches apart that only touch. */
  each?: boolean | undefined;
}

/** Describes parts of a message's formatted text. A list is the union of its members. */
export type Selector = 'all' | readonly Selector[] | (Matcher & Refinement);
