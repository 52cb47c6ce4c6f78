import { messageIn } from '../../core/look-up/find-entry.js';
import type { Catalog } from '../../core/look-up/options.js';
import type { CompiledMessage } from '../../core/model/template.js';
import { checkVersion } from '../../core/model/version.js';
import { RichTextError } from '../../core/problems/problem.js';
import { isObject } from '../../core/support/objects.js';
import type { CatalogSyntax } from '../types.js';
import { compileMessage, refusalToProblem } from './compile-message.js';

function compiledOrRefused(
  message: string | CompiledMessage,
  options: CatalogSyntax,
): CompiledMessage | RichTextError {
  try {
    if (typeof message === 'string') return compileMessage(message, options);
    checkVersion(message);
    return message;
  } catch (error) {
    return error instanceof RichTextError ? error : new RichTextError(refusalToProblem(error));
  }
}

/** Compiles a catalog of the provider's kind, under flat ids. Empty messages are dropped unless `keepEmpty` is set. */
export function flattenCatalog(
  catalog: Catalog,
  options: CatalogSyntax,
): Map<string, CompiledMessage | RichTextError> {
  const messages = new Map<string, CompiledMessage | RichTextError>();

  function visit(id: string, member: unknown): void {
    const message = messageIn(member);
    if (message === undefined) {
      if (isObject(member)) for (const [key, inner] of Object.entries(member)) visit(`${id}.${key}`, inner);
    } else if (message || options.keepEmpty) {
      const compiled = compiledOrRefused(message, options);
      if (compiled instanceof RichTextError || compiled.nodes.length || options.keepEmpty)
        messages.set(id, compiled);
    }
  }

  for (const [id, member] of Object.entries(catalog)) visit(id, member);
  return messages;
}
