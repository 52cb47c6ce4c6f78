import type { CompiledMessage } from '../../../core/model/template.js';
import { printAst } from '../../../features/parser/placeholders/formatjs-ast.js';
import { type RawMessage, type Syntax, UNTRANSLATED } from '../../model/raw-message.js';
import { quotedIcu } from '../flutter/flutter-syntax.js';
import type { Entry, SourceFile } from '../reader.js';
import type { Leaf } from './leaves.js';
import { membersOf, stringOf, valueOf } from './nodes.js';
import { descriptionIn } from './wrappers.js';

function toRaw({ value, wrapper }: Leaf, syntax: Syntax, keepEmpty = false): RawMessage | undefined {
  if (value.type === 'string') return { text: value.value as string, syntax };
  if (value.type === 'null') return UNTRANSLATED;
  if (value.type === 'array') {
    const text = printAst(valueOf(value));
    return text === undefined ? undefined : { text, syntax: quotedIcu };
  }
  // i18next shows a number or a boolean as it is.
  if (value.type !== 'object')
    return syntax.placeholders === 'i18next' ? { text: String(value.value), syntax } : undefined;
  if (!wrapper) return { compiled: valueOf(value) as CompiledMessage };
  const forms = membersOf(value).flatMap(({ key, value: form }) => {
    const text = stringOf(form)!;
    return text || keepEmpty ? [[key, { text, syntax }] as const] : [];
  });
  return { forms: Object.fromEntries(forms) };
}

/** A leaf's entry, or none where its value is no message. */
export function toEntry(leaf: Leaf, syntax: Syntax, { fail, options }: SourceFile): Entry | [] {
  const { id, offset, value, wrapper, hasDotInKey } = leaf;
  const raw = toRaw(leaf, syntax, options.keepEmpty);
  if (raw) return { id, offset, raw, hasDotInKey, description: wrapper && descriptionIn(wrapper) };
  if (value.type === 'array') fail(offset, 'The compiled FormatJS message is damaged. Compile it again.', id);
  else fail(offset, `The value is a ${value.type}, not a message. Put it in quotes.`, id);
  return [];
}
