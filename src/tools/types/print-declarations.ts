import { addTo } from '../../core/support/objects.js';
import { printValues, printWithContexts, toStringLiteral } from './print-values.js';
import type { SourceMessage } from './source-messages.js';

export const HEADER = '// Written by `richtext-intl types`. To change it, change the catalogs.';

/** An editor cuts a longer type short anyway. */
const MAX_HOVER_LENGTH = 200;

/** The most prefixes that are declared for one id. Each prefix repeats the rest of the id, so the size is quadratic. */
const MAX_PREFIXES = 20;

/** The text of the declaration file, which depends on nothing but the messages. */
export function printDeclarations(messages: readonly SourceMessage[]): string {
  return [
    '/* eslint-disable */',
    HEADER,
    "import type * as Kit from 'richtext-intl';",
    '',
    '// prettier-ignore',
    "declare module 'richtext-intl' {",
    '  interface MessageTypes {',
    ...messages.flatMap(printMessage).map((line) => `    ${line}`),
    '  }',
    '',
    '  interface MessagePrefixes {',
    ...printPrefixes(messages).map((line) => `    ${line}`),
    '  }',
    '}',
    '',
    'export type MessageId = Kit.MessageId;',
    '',
  ].join('\n');
}

/** Makes a doc comment of a text, escaping what would end the comment or be read as a tag such as `@deprecated`. */
function toComment(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `/** ${line.replaceAll('*/', '*\\/').replace(/(?<![\w%$])@/g, '\\@')} */`;
}

function printMessage({ id, text, nodes, contexts }: SourceMessage): string[] {
  const hover = text.length > MAX_HOVER_LENGTH ? `${text.slice(0, MAX_HOVER_LENGTH)}…` : text;
  const values = contexts ? printWithContexts(nodes, contexts) : nodes && printValues(nodes);
  const members = Object.entries({ text: toStringLiteral(hover), ...values });
  const declaration = `${toStringLiteral(id)}: { ${members.map(([key, type]) => `${key}: ${type}`).join('; ')} };`;
  return text ? [toComment(text), declaration] : [declaration];
}

/** Lists the ids below each prefix. TypeScript could derive these only by going through all ids for each prefix. */
function printPrefixes(messages: readonly SourceMessage[]): string[] {
  const idsByPrefix = new Map<string, string[]>();
  for (const { id } of messages) {
    // A full stop at the end of a sentence, or in an ellipsis, does not end a prefix.
    for (const { index } of [...id.matchAll(/(?<=[^.])\.(?=[^\s.])/g)].slice(0, MAX_PREFIXES)) {
      addTo(idsByPrefix, id.slice(0, index), id.slice(index + 1));
    }
  }
  return [...idsByPrefix].map(
    ([prefix, ids]) => `${toStringLiteral(prefix)}: ${ids.map(toStringLiteral).join(' | ')};`,
  );
}
