// The events that the Messages panel and the story's page exchange over Storybook's channel.

import type { Inspection } from '../inspect/page-review.js';
import type { Edits } from '../watch/overrides.js';

export const ADDON_ID = 'richtext-intl';

/** From the page, once the decorator has run. */
export const READY = 'richtext-intl/ready';
/** From the panel, with whether it is open. The page is measured only while it is. */
export const TOGGLE = 'richtext-intl/attend';
/** From the page, with a `PanelReport`. */
export const REPORT = 'richtext-intl/report';
/** From the panel, with a `TextLocation` to outline, or with nothing to remove the outline. */
export const POINT = 'richtext-intl/point';
/** From the panel, with an `Edit`. */
export const EDIT = 'richtext-intl/edit';
/** From the panel, to drop the edits of every locale. */
export const DISCARD = 'richtext-intl/discard';

export interface PanelReport extends Inspection {
  readonly locale: string | undefined;
  /** `false` in the pseudo-locale, which has no catalog to edit. */
  readonly isEditable: boolean;
  readonly edits: Edits;
}

export interface MessageEdit {
  readonly locale: string;
  readonly id: string;
  /** `undefined` reverts to the catalog's text. */
  readonly text?: string;
}
