import { BUILT_IN_TAGS, isSafeUrl, isUrlAttribute } from '../../core/model/html.js';
import { hasOptionalEnd } from '../../core/model/implied-ends.js';
import type {
  ArgumentNode,
  MessageFormat,
  Placeholder,
  PluralNode,
  SelectNode,
  TagNode,
  TemplateNode,
  UnclosedNode,
} from '../../core/model/template.js';

export type ValueType = 'any' | 'text' | 'integer' | 'decimal' | 'number' | 'date' | 'list';

/** One place where a value is shown. */
export interface Showing {
  readonly format?: MessageFormat | undefined;
  /** What a plural takes off the number for its `#`. */
  readonly offset?: number | undefined;
}

export interface ArgumentUse {
  /** How to name it in a problem. */
  readonly source: string;
  readonly index: number | undefined;
  readonly types: Set<ValueType>;
  readonly showings: Showing[];
  /** Whether its value is shown, and does not only pick a case. */
  isShown: boolean;
  /** Whether the message can do without it: it picks a context, or only a context's text has it. */
  isOptional: boolean;
}

/** What a message asks of its caller, over all of its cases. */
export interface Outline {
  readonly nodes: readonly TemplateNode[];
  readonly args: Map<string, ArgumentUse>;
  /** Each stretch of its own text, that of attributes included. */
  readonly texts: string[];
  readonly tags: Set<string>;
  /** Each place where one of `tags` opens. */
  readonly openers: (TagNode | UnclosedNode)[];
  /** Openers that are never closed and not built in: text, unless the app has a tag of that name. */
  readonly doubtfulTags: Set<string>;
  readonly unbalanced: Set<string>;
  readonly unsafeUrls: Set<string>;
  /** The named formats that are not built in, as `number euro`. */
  readonly formatNames: Set<string>;
  readonly plurals: PluralNode[];
  readonly selects: SelectNode[];
}

/** What holds where a node stands. */
interface Ancestry {
  readonly outline: Outline;
  /** The plural that `#` stands for. */
  readonly plural?: PluralNode;
  /** Only a caller who gives an optional value gets here. */
  readonly isOptional: boolean;
  readonly takesForm: (key: string) => boolean;
}

function typeOf({ format }: ArgumentNode): ValueType {
  if (!format) return 'any';
  if (format.kind === 'number' || format.kind === 'relative') return 'number';
  if (format.kind !== 'printf') return format.kind === 'list' ? 'list' : 'date';
  return /[sc]/i.test(format.conversion) ? 'text' : /[feg]/i.test(format.conversion) ? 'decimal' : 'integer';
}

/** The case that serves when a choice's value is not given, if it may be left out. */
export function defaultCaseOf(node: PluralNode | SelectNode): string | undefined {
  if (node.type === 'select') return node.source === undefined ? 'other' : undefined;
  return node.cases[''] ? '' : undefined;
}

function addUse(
  { name, index, source }: Placeholder,
  type: ValueType,
  { outline, isOptional }: Ancestry,
): ArgumentUse {
  const isPositional = index !== undefined && name === `${index + 1}`;
  const named = source && /^(%|\{\{)/.test(source) ? source : `{${name}}`;
  const use = outline.args.get(name) ?? {
    source: isPositional ? `${source ?? 'a number'} (value ${name})` : named,
    index: isPositional ? index : undefined,
    types: new Set(),
    showings: [],
    isShown: false,
    isOptional,
  };
  use.types.add(type);
  use.isOptional &&= isOptional;
  outline.args.set(name, use);
  return use;
}

function show(use: ArgumentUse, showing: Showing): void {
  use.isShown = true;
  use.showings.push(showing);
}

function addArgument(node: ArgumentNode, ancestry: Ancestry): void {
  const { format } = node;
  show(addUse(node, typeOf(node), ancestry), { format });
  if (format?.kind === 'printf') {
    for (const index of [format.widthFrom, format.precisionFrom]) {
      if (index !== undefined) addUse({ name: `${index + 1}`, index, source: '*' }, 'integer', ancestry);
    }
  } else if (format && 'name' in format && !format.options) {
    ancestry.outline.formatNames.add(`${format.kind} ${format.name}`);
  }
}

function addChoice(node: PluralNode | SelectNode, ancestry: Ancestry): void {
  const { outline } = ancestry;
  const defaultCase = defaultCaseOf(node);
  const optional = { ...ancestry, isOptional: ancestry.isOptional || defaultCase !== undefined };
  const plural = node.type === 'plural' ? node : undefined;
  for (const [key, branch] of Object.entries(node.cases))
    if (!plural || ancestry.takesForm(key))
      visit(branch, { ...(key === defaultCase ? ancestry : optional), plural });
  if (node.type === 'select') outline.selects.push(node);
  else outline.plurals.push(node);
  // An Android, Xcode or gettext plural that names no value is picked by `count`.
  if (!plural?.counted || plural.index !== undefined) addUse(node, plural ? 'number' : 'any', optional);
}

function addTag(node: TagNode | UnclosedNode, ancestry: Ancestry): void {
  const { outline } = ancestry;
  if (node.type === 'unclosed' && !BUILT_IN_TAGS.has(node.name)) {
    outline.doubtfulTags.add(node.name);
    visit(node.source, ancestry);
    return;
  }
  // Which words are foreign differs from one language to the next.
  if (!(node.name === 'span' && node.attributes?.lang)) {
    outline.tags.add(node.name);
    outline.openers.push(node);
  }
  if (node.type === 'tag') visit(node.children, ancestry);
  else if (!hasOptionalEnd(node.name)) outline.unbalanced.add(`<${node.name}>`);
  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    const [start] = value;
    if (isUrlAttribute(name) && typeof start === 'string' && !isSafeUrl(start)) outline.unsafeUrls.add(start);
    visit(value, ancestry);
  }
}

function visit(nodes: readonly TemplateNode[], ancestry: Ancestry): void {
  for (const node of nodes) {
    if (typeof node === 'string') ancestry.outline.texts.push(node);
    else if (node.type === 'argument') addArgument(node, ancestry);
    else if (node.type === 'pound')
      show(addUse(ancestry.plural!, 'number', ancestry), { offset: ancestry.plural!.offset });
    else if (node.type === 'stray') ancestry.outline.unbalanced.add(node.source);
    else if (node.type === 'select' || node.type === 'plural') addChoice(node, ancestry);
    else addTag(node, ancestry);
  }
}

/** `takesForm` picks the plural forms to look into, by their keys. */
export function outlineOf(
  nodes: readonly TemplateNode[],
  takesForm: Ancestry['takesForm'] = () => true,
): Outline {
  const outline: Outline = {
    nodes,
    args: new Map(),
    texts: [],
    tags: new Set(),
    openers: [],
    doubtfulTags: new Set(),
    unbalanced: new Set(),
    unsafeUrls: new Set(),
    formatNames: new Set(),
    plurals: [],
    selects: [],
  };
  visit(nodes, { outline, isOptional: false, takesForm });
  return outline;
}
