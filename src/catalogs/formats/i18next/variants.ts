import { addTo } from '../../../core/support/objects.js';
import type { FileEntry } from '../../model/file-entry.js';
import { PLURAL_CATEGORIES } from '../../model/raw-message.js';
import { contextSplitsOf } from './keys.js';

/** An entry that a `context` leads to from a shorter key: `dialog_edit`, from `dialog`. */
export interface Variant {
  readonly context: string;
  readonly entry: FileEntry;
  /** The suffix is a plural category, which may also be meant as a context, as in `loop_one`. */
  readonly isForm: boolean;
}

/**
 * Every way to read i18next's entries as a stem and a context, by the stem's id or key. The stem need not be an entry:
 * a file does not show whether `dialog_edit` or `sign_in` has a context, so only a caller's `context` decides.
 */
export function variantsByStem(entries: Iterable<FileEntry>, by: 'id' | 'key'): Map<string, Variant[]> {
  const variants = new Map<string, Variant[]>();
  for (const entry of entries) {
    if (!entry.mayHaveContext) continue;
    for (const [, context] of contextSplitsOf(entry.key)) {
      const isForm = PLURAL_CATEGORIES.includes(context);
      // The forms of a context's plural are selected by that plural, and are no variants themselves.
      if (isForm || entry.formOf === undefined || context.endsWith('male'))
        addTo(variants, entry[by].slice(0, -context.length - 1), { context, entry, isForm });
    }
  }
  return variants;
}
