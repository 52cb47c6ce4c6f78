import { counted } from '../../counted.js';
import { type Command, type Flags, required, UsageError } from '../command.js';
import { LOADER_FLAGS, toLoadOptions } from '../loading.js';

const FLAGS = {
  out: { value: '<file.json>', help: "The source locale's catalog" },
  ...LOADER_FLAGS,
} as const satisfies Flags;

const quote = (text: string): string => JSON.stringify(text);

export const extract: Command<typeof FLAGS> = {
  usage: '<sources> --out <file.json>',
  purpose: 'Add the messages that the code defines to a catalog',
  flags: FLAGS,

  async run(sources, given) {
    const out = required('--out <file.json>', given.out);
    if (!sources.length) throw new UsageError('The command needs a source file or folder.');
    const { extractMessages } = await import('../../extract/extract.js');
    const { problems, ...facts } = await extractMessages(sources, out, toLoadOptions(given));
    const { files, messages, added, changed } = facts;
    return {
      problems,
      summary: `${counted(messages, 'message')} and ${counted(files, 'file')}: ${added.length} added to ${out}, ${changed.length} changed`,
      notes: changed.map(({ id, from, to }) => `Changed ${quote(id)} from ${quote(from)} to ${quote(to)}.`),
      facts,
    };
  },
};
