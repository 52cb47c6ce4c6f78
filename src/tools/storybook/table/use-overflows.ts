'use client';

import { type RefObject, useEffect, useState } from 'react';
import { findLayoutProblems } from '../../layout/find-layout-problems.js';

/** Whether a sample under an element sticks out of its box. It is measured again after every render. */
export function useOverflows(cell: RefObject<HTMLElement | null>): boolean {
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    // A test's DOM has no layout.
    if (!cell.current?.offsetWidth) return undefined;
    let isCurrent = true;
    void findLayoutProblems(cell.current).then((problems) => {
      if (isCurrent)
        setOverflows(
          problems.some(({ code, element }) => code === 'overflow' && element.closest('.rti-sample')),
        );
    });
    return () => {
      isCurrent = false;
    };
  });
  return overflows;
}
