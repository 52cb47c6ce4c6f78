import type { FormatReader } from './reader.js';

const ADVICE =
  'XLIFF is not read, so the messages of this file are left out. Export them as JSON or PO, or load the files that it was made from.';

/** XLIFF holds translations, so passing it over in silence would hide that they are missing. */
export const xliff: FormatReader = {
  extensions: ['.xlf', '.xliff'],
  read(files) {
    for (const file of files) file.warn(0, { code: 'unsupported', message: ADVICE });
  },
};
