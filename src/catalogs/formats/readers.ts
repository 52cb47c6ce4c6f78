import { android } from './android/read-android.js';
import { arb } from './flutter/read-arb.js';
import { json } from './json/read-json.js';
import { po } from './gettext/read-po.js';
import type { FormatReader } from './reader.js';
import { strings } from './apple/read-strings.js';
import { stringsdict } from './apple/read-stringsdict.js';
import { xcstrings } from './apple/read-xcstrings.js';
import { xliff } from './xliff.js';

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
