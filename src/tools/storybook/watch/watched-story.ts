import type { Catalogs, Defaults } from '../../../core/look-up/options.js';
import type { PseudoOptions } from '../decorator/pseudo-localize.js';
import type { Recording } from './recording.js';

/** A story under the decorator, in one locale. */
export interface WatchedStory {
  /** As the toolbar spells it. */
  readonly locale: string;
  /** Nothing is untranslated in the source locale, or in the pseudo-locale that is made from it. */
  readonly isSource: boolean;
  readonly pseudo: PseudoOptions | undefined;
  readonly catalogs: Catalogs;
  readonly options: Pick<Defaults, 'markup' | 'placeholders' | 'formatLocale' | 'timeZone'>;
  readonly recording: Recording;
}

/** Those on the page now. A docs page has several. */
export const watchedStories: Set<WatchedStory> = /* @__PURE__ */ new Set();
