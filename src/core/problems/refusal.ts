export const MAX_LENGTH = 1_000_000;
export const MAX_DEPTH = 100;
export const MAX_WIDTH = 1000;

/** Thrown to give up on a whole message. It never reaches users: the caller reports it and uses a fallback. */
export class Refusal extends Error {
  constructor(
    readonly code: 'syntax' | 'limit' | 'missing-feature',
    reason: string,
    readonly offset?: number,
  ) {
    super(reason);
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new Refusal('limit', `nesting deeper than ${MAX_DEPTH}`);
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new Refusal('limit', `a length over ${MAX_LENGTH} characters`);
}
