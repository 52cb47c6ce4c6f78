import { own } from '../../../core/support/objects.js';
import { currentOverrides, type Edits, override } from '../watch/overrides.js';
import { watchedStories } from '../watch/watched-story.js';
import type { Edit } from './events.js';

// The page reloads whenever a catalog is saved, and that must not cost a translator their work.
const STORAGE_KEY = 'richtext-intl/edits';

export function restoreEdits(): void {
  try {
    const stored = sessionStorage.getItem(STORAGE_KEY);
    if (stored) override({ edits: JSON.parse(stored) as Edits });
  } catch {
    // A page that may not use storage has stored nothing.
  }
}

function replaceEdits(edits: Edits, changed: readonly string[]): void {
  for (const { recording } of watchedStories) {
    for (const id of changed) {
      recording.forgetShown(id);
      recording.forgetProblems(id);
    }
  }
  override({ edits });
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(edits));
  } catch {
    // The edits then last as long as the page.
  }
}

export function applyEdit({ locale, id, text }: Edit): void {
  const { [locale]: _, ...otherLocales } = currentOverrides().edits;
  const { [id]: __, ...otherIds } = own(currentOverrides().edits, locale) ?? {};
  const texts = text === undefined ? otherIds : { ...otherIds, [id]: text };
  replaceEdits(Object.keys(texts).length ? { ...otherLocales, [locale]: texts } : otherLocales, [id]);
}

export function discardEdits(): void {
  replaceEdits({}, Object.values(currentOverrides().edits).flatMap(Object.keys));
}
