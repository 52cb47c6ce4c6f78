import { counted } from '../../counted.js';
import { writeTypes } from '../../types/write-types.js';
import { type Command, type Flags, required } from '../command.js';
import { catalogsIn, LOADER_FLAGS, toLoadOptions } from '../loading.js';

const FLAGS = {
  out: { value: '<file.d.ts>', help: 'The file to write. Only one that this command wrote is replaced' },
  ...LOADER_FLAGS,
} as const satisfies Flags;

export const types: Command<typeof FLAGS> = {
  usage: '<catalogs> --out <file.d.ts>',
  purpose: 'Write the types of the ids and their values',
  flags: FLAGS,

  async run(paths, given) {
    const out = required('--out <file.d.ts>', given.out);
    const { count, changed, problems } = await writeTypes({
      ...toLoadOptions(given),
      from: catalogsIn(paths),
      out,
    });
    const summary = `${counted(count, 'message')}: ${changed ? `wrote ${out}` : `${out} is up to date`}`;
    return { problems, summary, facts: { messages: count, changed } };
  },
};
