import type { Catalog } from '../../core/look-up/options.js';
import type { CompiledMessage } from '../../core/model/template.js';
import { toCompiled } from '../../core/model/version.js';
import { Refusal } from '../../core/problems/refusal.js';
import { isArray } from '../../core/support/objects.js';
import { remember } from '../../core/support/memoize.js';
import { tags } from '../../features/parser/markups/tags.js';
import { printAst } from '../../features/parser/placeholders/formatjs-ast.js';
import { parseMasked, withoutQuotes } from '../../features/parser/placeholders/icu-masked.js';

interface Converted {
  /** The ICU text, printed back from FormatJS's AST. */
  readonly source: string;
  readonly template: CompiledMessage;
}

/** Converts a message that FormatJS has compiled to a template. Gives `null` for a malformed AST. */
export const convert: (ast: readonly unknown[]) => Converted | null = /* @__PURE__ */ remember((ast) => {
  const source = printAst(ast);
  if (source === undefined) return null;
  try {
    return { source, template: toCompiled(parseMasked(...withoutQuotes(source), tags)) };
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
});

/** The text of a compiled message that is one plain literal, as most are. react-intl has the same fast path. */
export function literalOf(message: unknown): string | undefined {
  if (!isArray(message) || message.length !== 1) return undefined;
  const { type, value } = message[0] as { type: number; value: string };
  return type === 0 && !/[<&]/.test(value) ? value : undefined;
}

const catalogs = /* @__PURE__ */ new WeakSet<object>();

export const isReactIntlCatalog = (catalog: object): boolean => catalogs.has(catalog);

/** react-intl's messages as a catalog. A compiled one is converted when it is first looked up. */
export const toCatalog: (messages: Catalog) => Catalog = /* @__PURE__ */ remember((messages) => {
  let catalog: Catalog | undefined;
  for (const [id, message] of Object.entries(messages)) {
    if (!isArray(message)) continue;
    Object.defineProperty((catalog ??= { ...messages }), id, { get: () => convert(message)?.template });
  }
  catalogs.add(catalog ?? messages);
  return catalog ?? messages;
});
