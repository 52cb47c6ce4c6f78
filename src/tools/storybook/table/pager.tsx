'use client';

import type { ReactElement } from 'react';

interface PagerProps {
  /** From 0. */
  page: number;
  pageSize: number;
  total: number;
  onTurn: (page: number) => void;
}

export function Pager({ page, pageSize, total, onTurn }: PagerProps): ReactElement {
  const last = Math.min((page + 1) * pageSize, total);
  return (
    <div className="rti-pager">
      <output>{total ? `${page * pageSize + 1}–${last} of ${total}` : 'No messages'}</output>
      {total > pageSize && (
        <>
          <button type="button" disabled={page === 0} onClick={() => onTurn(page - 1)}>
            Previous
          </button>
          <button type="button" disabled={last === total} onClick={() => onTurn(page + 1)}>
            Next
          </button>
        </>
      )}
    </div>
  );
}
