import type { SourceProblem } from '../source/problem.js';
import type { SourceLine, Use } from '../source/read-module.js';
import { isAbsent, isLiteral } from '../source/value.js';
import type { DefinedMessage } from './catalog-editor.js';

export interface FoundMessage extends DefinedMessage, SourceLine {}

export type FoundMessages = ReadonlyMap<string, FoundMessage>;

/** Why a call that seems to define a message cannot be extracted. */
function obstacleIn({ id, message }: Use): string | undefined {
  if (isLiteral(id) && !message.isWhole)
    return 'The message is computed. Write it as one string, with placeholders.';
  if (!id.isWhole && isLiteral(message))
    return 'The id beside this message is computed. Write it as a string.';
  return undefined;
}

/** Each literal id's message. An id with two texts is left out, since neither is sure to be the right one. */
export function collectMessages(uses: readonly Use[]): {
  messages: Map<string, FoundMessage>;
  problems: SourceProblem[];
} {
  const messages = new Map<string, FoundMessage>();
  const disputed = new Set<string>();
  const problems: SourceProblem[] = [];
  for (const use of uses) {
    if (isAbsent(use.id) || isAbsent(use.message)) continue;
    const { file, line, message } = use;
    const id = use.id.text;
    const about = { ...(use.id.isWhole && { id }), file, line };
    const obstacle = obstacleIn(use);
    if (obstacle) problems.push({ code: 'not-extracted', severity: 'warning', message: obstacle, ...about });
    if (!use.id.isWhole || !message.isWhole) continue;

    const description = isLiteral(use.description) ? use.description.text : undefined;
    const first = messages.get(id) ?? { text: message.text, description, file, line };
    if (first.text === message.text)
      messages.set(id, { ...first, description: first.description ?? description });
    else {
      disputed.add(id);
      const advice = `The id has another text at ${first.file}:${first.line}. Use one text, or two ids.`;
      problems.push({ code: 'duplicate-id', severity: 'error', message: advice, ...about });
    }
  }
  for (const id of disputed) messages.delete(id);
  return { messages, problems };
}
