// review.json. It is kept as a baseline, so every later release must read what this one writes.

import { readFile } from 'node:fs/promises';
import { causeOf } from '../../core/problems/report.js';
import { isArray, isObject } from '../../core/support/objects.js';

const VERSION = 1;

export interface StoredFinding {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  /** `null` for a screen that failed, and for text that no message made. */
  readonly id: string | null;
  readonly locale: string;
  /** Storybook's id, a page's name, or its path as given. */
  readonly story: string;
  readonly width: number;
  /** The text as it is shown, or what went wrong with it. */
  readonly text: string;
  readonly isNew: boolean;
  /** The messages to shorten. Older releases pass over this member, so it needs no new version. */
  readonly causes?: readonly {
    readonly id: string;
    readonly otherIds?: readonly string[];
    readonly fits?: number;
  }[];
}

export interface ReviewFile {
  readonly version: number;
  readonly findings: readonly StoredFinding[];
  /** The screens that show each message. */
  readonly messages: Readonly<Record<string, readonly string[]>>;
}

export const printReviewFile = ({ findings, messages }: Omit<ReviewFile, 'version'>): string =>
  `${JSON.stringify({ version: VERSION, findings, messages }, null, 2)}\n`;

/** The review that some bytes hold, of whatever version. */
export function parseReviewFile(bytes: Uint8Array): ReviewFile | undefined {
  try {
    const file: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (!isObject(file) || typeof file.version !== 'number') return undefined;
    const isWhole = isArray(file.findings) && file.findings.every(isObject) && isObject(file.messages);
    if (isWhole) return file as Record<string, unknown> & ReviewFile;
    // A newer format may have any shape, and only its version is read.
    return file.version > VERSION && 'findings' in file
      ? { version: file.version, findings: [], messages: {} }
      : undefined;
  } catch {
    return undefined;
  }
}

export async function readBaseline(path: string): Promise<readonly StoredFinding[]> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new Error(`The baseline ${path} cannot be read: ${causeOf(error)}`);
  });
  const file = parseReviewFile(bytes);
  if (!file)
    throw new Error(`The baseline ${path} is no review.json. Give one that an earlier review wrote.`);
  if (file.version > VERSION) {
    throw new Error(
      `The baseline ${path} has format version ${file.version}, and this release reads up to ${VERSION}. Update richtext-intl.`,
    );
  }
  return file.findings;
}
