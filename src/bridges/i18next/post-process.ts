import { unmark } from './marks.js';

const TAG_OR_ENTITY = /<[^<>]+>|&\w+;/g;

/** Gives each tag and entity the letter case that it had in `original`. */
function respell(text: string, original: string): string {
  const spellings = new Set(original.match(TAG_OR_ENTITY));
  const byCapitals = new Map(Array.from(spellings, (spelling) => [spelling.toUpperCase(), spelling]));
  return text.replace(TAG_OR_ENTITY, (found) =>
    spellings.has(found) ? found : (byCapitals.get(found.toUpperCase()) ?? found),
  );
}

/**
 * Runs i18next's post-processors over a marked text. The marks are given up where they would change the words,
 * as for one that picks a Korean particle by the letter before it.
 */
export function postProcess(text: string, process: (text: string) => string): string {
  const marked = respell(process(text), text);
  const bare = unmark(text);
  if (bare === text) return marked;
  const unmarked = respell(process(bare), bare);
  return unmark(marked) === unmarked ? marked : unmarked;
}
