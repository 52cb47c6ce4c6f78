import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { assertReplaceable, type Ownership, replaceFiles } from '../replace-files.js';
import { toStored } from './findings.js';
import { GENERATOR, printReport } from './report/print-report.js';
import { parseReviewFile, printReviewFile } from './review-file.js';
import type { Review } from './review.js';

export const reportIn = (folder: string): string => join(folder, 'index.html');
const reviewFileIn = (folder: string): string => join(folder, 'review.json');

const OWNERSHIP: Ownership = {
  isOwn: (bytes, path) =>
    path.endsWith('.html') ? bytes.includes(GENERATOR) : Boolean(parseReviewFile(bytes)),
  refusal: 'is not from an earlier review, and what it holds would be lost. Give --out another folder.',
};

/** Rejects as `writeReview` would, before the minutes that a review takes. */
export async function assertWritable(folder: string): Promise<void> {
  const isFolder = await stat(folder).then(
    (stats) => stats.isDirectory(),
    ({ code }: NodeJS.ErrnoException) => code !== 'ENOTDIR',
  );
  if (!isFolder) throw new Error(`--out takes a folder, and ${folder} is a file or lies under one.`);
  await assertReplaceable([reportIn(folder), reviewFileIn(folder)], OWNERSHIP);
}

export const writeReview = (review: Review, folder: string): Promise<void> =>
  replaceFiles(
    new Map([
      [reportIn(folder), printReport(review)],
      [reviewFileIn(folder), printReviewFile({ ...review, findings: review.findings.map(toStored) })],
    ]),
    OWNERSHIP,
  );
