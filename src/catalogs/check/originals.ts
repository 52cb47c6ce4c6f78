import type { CompiledMessage, TemplateNode } from '../../core/model/template.js';
import { hasSpecifier } from '../../features/parser/placeholders/printf.js';
import { RichTextError } from '../../core/problems/problem.js';
import { own } from '../../core/support/objects.js';
import { flattenCatalog } from '../compile/flatten-catalog.js';
import type { CatalogSyntax } from '../types.js';
import { defaultCaseOf, type Outline, outlineOf } from './outline.js';

export type Messages = ReturnType<typeof flattenCatalog>;

/** The outline of an id's source text, in one context or in all. It includes the values that only the key has. */
export type OriginalOf = (id: string, context?: string) => Outline | undefined;

/** A message's texts by context. Most messages have only `other`, the text for no context. */
export function contextsOf({ nodes }: CompiledMessage): Readonly<Record<string, readonly TemplateNode[]>> {
  const [only, ...rest] = nodes;
  const isSelect = typeof only === 'object' && only.type === 'select' && !rest.length;
  return isSelect && only.name === 'context' && defaultCaseOf(only) ? only.cases : { other: nodes };
}

const usable = (message: CompiledMessage | RichTextError | undefined): CompiledMessage | undefined =>
  message instanceof RichTextError ? undefined : message;

/** Compiles a key that holds printf specifiers, as Apple's keys do. */
export function keyAsMessage(key: string, markup?: CatalogSyntax['markup']): CompiledMessage | undefined {
  if (!hasSpecifier(key)) return undefined;
  return usable(flattenCatalog({ key }, { markup, placeholders: 'printf' }).get('key'));
}

/** Returns the look-up of the source texts that translations are compared with. */
export function originalsIn(source: Messages | undefined, { markup }: CatalogSyntax): OriginalOf {
  return (id, context) => {
    const key = keyAsMessage(id, markup);
    // Apple's apps often have no source file, since each key is its own source text.
    const message = source?.has(id) ? usable(source.get(id)) : key;
    if (!message) return undefined;
    const contexts = contextsOf(message);
    const nodes = context === undefined ? message.nodes : (own(contexts, context) ?? contexts.other!);
    const outline = outlineOf(nodes);
    // The app passes every value that the key has, even where the source text shows none of them.
    for (const [name, use] of key ? outlineOf(key.nodes).args : []) {
      if (!outline.args.has(name)) outline.args.set(name, { ...use, isShown: false });
    }
    return outline;
  };
}
