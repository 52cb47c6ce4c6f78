/** A longer id is a sentence, and listing its deletions would take too much memory. */
const MAX_LENGTH = 80;

/** An id, and each way to delete one of its characters. Two ids that differ by one typo share one of these. */
function deletionsOf(id: string): string[] {
  const lower = id.toLowerCase();
  if (lower.length < 4 || lower.length > MAX_LENGTH) return [lower];
  return [lower, ...Array.from(lower, (_, index) => lower.slice(0, index) + lower.slice(index + 1))];
}

/** Maps each unknown id to a known id that it may be a typo of. */
export function findSimilarIds(unknown: readonly string[], known: Iterable<string>): Map<string, string> {
  const similar = new Map<string, string>();
  if (!unknown.length) return similar;
  const byDeletion = new Map(
    unknown.flatMap((id) => deletionsOf(id).map((deletion) => [deletion, id] as const)),
  );
  for (const candidate of known) {
    for (const deletion of deletionsOf(candidate)) {
      const id = byDeletion.get(deletion);
      if (id !== undefined && !similar.has(id)) similar.set(id, candidate);
    }
  }
  return similar;
}
