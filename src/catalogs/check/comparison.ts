import type { Formats } from '../../core/model/values.js';
import type { Outline } from './outline.js';

/** Where a text is going to be used. */
export interface Circumstances {
  readonly locale: string;
  readonly formats: Formats | undefined;
  /** Whether the app's code is known to pass a value. */
  readonly isPassed: (name: string) => boolean;
}

/** A translation beside its source. */
export interface Comparison extends Circumstances {
  readonly translation: Outline;
  /** All that the translation may use. */
  readonly source: Outline;
  /** What it should keep: the source, less the plural forms that the translation does without. */
  readonly expected: Outline;
}
