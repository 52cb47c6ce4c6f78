import type { FileLine } from '../model/raw-message.js';

/** The default advice is for entries in files of different names. */
export const explainDuplicate = (
  loser: FileLine,
  advice = 'Remove one, or load with `namespaces`.',
): string => `The id has another text at ${loser.file}:${loser.line}, and this one wins. ${advice}`;
