import { type RawMessage, generalForm } from './raw-message.js';
import type { FileEntry } from './file-entry.js';

function textOf(raw: RawMessage | undefined): string | undefined {
  if (!raw) return undefined;
  if ('forms' in raw) return textOf(generalForm(raw.forms));
  if ('cases' in raw) return textOf(raw.cases.other);
  if ('guarded' in raw) return textOf(raw.guarded);
  return 'text' in raw ? raw.text : undefined;
}

/** A message as its file has it, to show to a developer. Of a plural, that is its general form. */
export const sourceTextOf = ({ raw }: FileEntry): string | undefined => textOf(raw);
