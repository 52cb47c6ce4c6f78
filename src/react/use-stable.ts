'use client';

import { useRef } from 'react';
import { isEqual } from '../core/support/is-equal.js';

/** Returns the previous value while the new one is deeply equal to it, so that inline objects do not defeat memos. */
export function useStable<T>(value: T): T {
  /* oxlint-disable react/refs -- a discarded render can cost a memo, but never gives a wrong value */
  const ref = useRef(value);
  if (!isEqual(ref.current, value)) ref.current = value;
  return ref.current;
}
