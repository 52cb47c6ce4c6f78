'use client';

import { useCallback, useState } from 'react';
import { isEqual } from '../core/support/is-equal.js';

/** A prop, and what has been chosen in its place. Each choice makes a new one. */
export interface Choice<T> {
  readonly given: T | undefined;
  readonly chosen?: T;
}

/** A function written inline is a new one at each render, which is no change of the prop. */
const isSameCode = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (typeof a === 'function' && typeof b === 'function' && a.toString() === b.toString());

/** A choice that holds until the prop changes. Both are one state, so the prop also wins over a pending transition. */
export function useChoice<T>(given: T | undefined): [Choice<T>, (chosen: T) => void] {
  const [choice, setChoice] = useState<Choice<T>>({ given });
  const choose = useCallback((chosen: T) => setChoice((last) => ({ ...last, chosen })), []);
  if (isEqual(choice.given, given, isSameCode)) return [choice, choose];
  // React runs the component again at once, unless it suspends first: this pass must not load the old choice.
  setChoice({ given });
  return [{ given }, choose];
}
