import { type Draft, generalForm } from './raw-message.js';
import type { FileEntry } from '../load/read-file.js';

function textOf(draft: Draft | undefined): string | undefined {
  if (!draft) return undefined;
  if ('forms' in draft) return textOf(generalForm(draft.forms));
  if ('cases' in draft) return textOf(draft.cases.other);
  if ('guarded' in draft) return textOf(draft.guarded);
  return 'text' in draft ? draft.text : undefined;
}

/** A message as its file has it, to show to a developer. Of a plural, that is its general form. */
export const sourceTextOf = ({ draft }: FileEntry): string | undefined => textOf(draft);
