/** Texts that stand in for the catalogs' own, by locale and id. */
export type Edits = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What the review tools have the page's stories show, in place of what they would. */
export interface Overrides {
  readonly edits: Edits;
  /** By id, an invisible text to add to a message, for as long as it takes to find it. */
  readonly marks: ReadonlyMap<string, string>;
}

let overrides: Overrides | undefined;
const listeners = /* @__PURE__ */ new Set<() => void>();

export const currentOverrides = (): Overrides => (overrides ??= { edits: {}, marks: new Map() });

export function subscribeToOverrides(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Has every story render its messages again. */
export function setOverrides(changes: Partial<Overrides>): void {
  overrides = { ...currentOverrides(), ...changes };
  for (const listener of listeners) listener();
}
