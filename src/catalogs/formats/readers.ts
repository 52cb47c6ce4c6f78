import { android } from './android/read-android.js';
import { strings } from './apple/read-strings.js';
import { stringsdict } from './apple/read-stringsdict.js';
import { xcstrings } from './apple/read-xcstrings.js';
import { arb } from './flutter/read-arb.js';
import { po } from './gettext/read-po.js';
import { json } from './json/read-json.js';
import type { FormatReader } from './reader.js';

const ADVICE =
  'XLIFF is not read, so the messages of this file are left out. Export them as JSON or PO, or load the files that it was made from.';

/** Only warns. XLIFF files hold translations, so skipping them silently would hide that those are missing. */
export const xliff: FormatReader = {
  extensions: ['.xlf', '.xliff'],
  read(files) {
    for (const file of files) file.warn(0, { code: 'unsupported', message: ADVICE });
  },
};

export const READERS: readonly FormatReader[] = [
  json,
  po,
  arb,
  strings,
  stringsdict,
  xcstrings,
  android,
  xliff,
];

export const readerFor = (filename: string): FormatReader | undefined =>
  READERS.find(({ extensions }) => extensions.some((ending) => filename.toLowerCase().endsWith(ending)));
