import { type RawMessage, type RawText, generalForm } from './raw-message.js';
import type { FileEntry } from './file-entry.js';

function textOf(raw: RawMessage | undefined): string | undefined {
  if (!raw) return undefined;
  if ('forms' in raw) return textOf(generalForm(raw.forms));
  if ('cases' in raw) return textOf(raw.cases.other);
  if ('guarded' in raw) return textOf(raw.guarded);
  return 'text' in raw ? raw.text : undefined;
}

/** A message's text as its file has it, to show to a developer. For a plural, that is its general form. */
export const sourceTextOf = ({ raw }: FileEntry): string | undefined => textOf(raw);

function textsIn(raw: RawMessage): RawText[] {
  if ('forms' in raw) return Object.values(raw.forms).flatMap(textsIn);
  if ('cases' in raw) return Object.values(raw.cases).flatMap(textsIn);
  if ('guarded' in raw) return textsIn(raw.guarded);
  return 'text' in raw ? [raw] : [];
}

/** The texts written under an entry's own key, without those of the other keys that the entry selects among. */
export const ownTextsOf = ({ raw, key }: FileEntry): RawText[] =>
  [...new Set(textsIn(raw))].filter(({ owner = key }) => owner === key);
