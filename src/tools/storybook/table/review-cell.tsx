'use client';

import type { ReactElement } from 'react';
import { languageOf } from '../../../core/locale/language.js';
import { RichText } from '../../../entries/main-client.js';
import type { Cell } from './review-rows.js';
import { STYLES } from './review-styles.js';
import type { SampleValues } from '../samples/sample-values.js';
import { samplesOf } from '../samples/samples.js';

interface ReviewCellProps {
  cell: Cell | undefined;
  locale: string;
  values: SampleValues;
  query: string;
  width: number;
}

// Nested plurals multiply.
const MAX_SAMPLES = 50;

// The check has found a message's faults already, and the samples' own are of no interest.
const ignore = (): void => {};

/** One message in one locale: each of its forms, then its problems. */
export function ReviewCell({ cell, locale, values, query, width }: ReviewCellProps): ReactElement {
  const message = cell?.message;
  const samples = message ? samplesOf(message, locale, values, MAX_SAMPLES + 1) : [];
  return (
    <td style={STYLES.cell}>
      {samples.slice(0, MAX_SAMPLES).map((sample) => (
        <div key={sample.label}>
          {sample.label && <div style={STYLES.form}>{sample.label}</div>}
          <div lang={locale} dir={languageOf(locale)?.dir} style={{ ...STYLES.sample, width }}>
            <RichText
              message={message!}
              values={sample.values}
              locale={locale}
              highlight={query}
              strict={false}
              onProblem={ignore}
            />
          </div>
        </div>
      ))}
      {samples.length > MAX_SAMPLES && (
        <p style={STYLES.form}>Only the first {MAX_SAMPLES} forms are shown.</p>
      )}
      {cell?.problems.map(({ severity, code, message: text }) => (
        <p key={code + text} style={{ ...STYLES[severity], width }}>
          <strong>
            {severity} {code}
          </strong>{' '}
          {text}
        </p>
      ))}
    </td>
  );
}
