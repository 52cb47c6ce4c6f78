/** The texts typed in the panel, by locale and id. */
export type Edits = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** The changes that the panel and the inspector make to the messages of every story on the page. */
export interface Overrides {
  readonly edits: Edits;
  /** By id, invisible characters to add to a message while inspect/locate-messages.ts searches for it. */
  readonly marks: ReadonlyMap<string, string>;
}

let overrides: Overrides | undefined;
const listeners = /* @__PURE__ */ new Set<() => void>();

export const currentOverrides = (): Overrides => (overrides ??= { edits: {}, marks: new Map() });

export function subscribeToOverrides(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Changes the overrides, and re-renders every story's messages. */
export function setOverrides(changes: Partial<Overrides>): void {
  overrides = { ...currentOverrides(), ...changes };
  for (const listener of listeners) listener();
}
