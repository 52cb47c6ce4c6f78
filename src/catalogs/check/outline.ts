import { BUILT_IN_TAGS, hasOptionalEnd, isSafeUrl, isUrlAttribute } from '../../core/model/html.js';
import {
  type ArgumentNode,
  isImplicit,
  type MessageFormat,
  type Placeholder,
  type PluralNode,
  type SelectNode,
  type TagNode,
  type TemplateNode,
  type UnclosedNode,
} from '../../core/model/template.js';

export type ValueType = 'any' | 'text' | 'integer' | 'decimal' | 'number' | 'date' | 'list';

/** One place where a value is shown. */
export interface Showing {
  readonly format?: MessageFormat | undefined;
  /** The plural's `offset`, which `#` subtracts from the number. */
  readonly offset?: number | undefined;
}

export interface ArgumentUse {
  /** The placeholder as a problem's message should name it. */
  readonly source: string;
  readonly index: number | undefined;
  readonly types: Set<ValueType>;
  readonly showings: Showing[];
  /** Whether the value is shown, rather than only selecting a case. */
  isShown: boolean;
  /** Whether a caller may omit the value: it selects a context, or occurs only in one context's text. */
  isOptional: boolean;
}

/** A summary of a message over all of its cases: its values, tags, plurals and selects. The checks compare these. */
export interface Outline {
  readonly nodes: readonly TemplateNode[];
  readonly args: Map<string, ArgumentUse>;
  /** The message's literal texts, including those in attributes. */
  readonly texts: string[];
  readonly tags: Set<string>;
  /** Every occurrence of one of `tags`. */
  readonly openers: (TagNode | UnclosedNode)[];
  /** Tags that are neither closed nor built in. Each is text, unless the app has a tag of that name. */
  readonly unclosedCustomTags: Set<string>;
  readonly unbalanced: Set<string>;
  readonly unsafeUrls: Set<string>;
  /** The named formats that are not built in, each as its kind and name: `number euro`. */
  readonly formatNames: Set<string>;
  readonly plurals: PluralNode[];
  readonly selects: SelectNode[];
}

/** What a node inherits from its ancestors while a template is walked. */
interface VisitState {
  readonly outline: Outline;
  /** The plural that `#` stands for. */
  readonly plural?: PluralNode;
  /** The node is reached only when the caller passes an optional value. */
  readonly isOptional: boolean;
  readonly includesForm: (key: string) => boolean;
}

function typeOf({ format }: ArgumentNode): ValueType {
  if (!format) return 'any';
  if (format.kind === 'number' || format.kind === 'relative') return 'number';
  if (format.kind !== 'printf') return format.kind === 'list' ? 'list' : 'date';
  return /[sc]/i.test(format.conversion) ? 'text' : /[feg]/i.test(format.conversion) ? 'decimal' : 'integer';
}

/** The case that shows when a plural's or select's value is omitted, or `undefined` if the value is required. */
export function defaultCaseOf(node: PluralNode | SelectNode): string | undefined {
  if (node.type === 'select') return isImplicit(node) ? 'other' : undefined;
  return node.cases[''] ? '' : undefined;
}

function addUse(
  { name, index, source }: Placeholder,
  type: ValueType,
  { outline, isOptional }: VisitState,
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

function addArgument(node: ArgumentNode, state: VisitState): void {
  const { format } = node;
  show(addUse(node, typeOf(node), state), { format });
  if (format?.kind === 'printf') {
    for (const index of [format.widthFrom, format.precisionFrom]) {
      if (index !== undefined) addUse({ name: `${index + 1}`, index, source: '*' }, 'integer', state);
    }
  } else if (format && 'name' in format && !format.options) {
    state.outline.formatNames.add(`${format.kind} ${format.name}`);
  }
}

function addChoice(node: PluralNode | SelectNode, state: VisitState): void {
  const { outline } = state;
  const defaultCase = defaultCaseOf(node);
  const optional = { ...state, isOptional: state.isOptional || defaultCase !== undefined };
  const plural = node.type === 'plural' ? node : undefined;
  for (const [key, branch] of Object.entries(node.cases))
    if (!plural || state.includesForm(key))
      visit(branch, { ...(key === defaultCase ? state : optional), plural });
  if (node.type === 'select') outline.selects.push(node);
  else outline.plurals.push(node);
  // An Android, Xcode or gettext plural that names no value is picked by `count`.
  if (!plural?.counted || plural.index !== undefined) addUse(node, plural ? 'number' : 'any', optional);
}

function addTag(node: TagNode | UnclosedNode, state: VisitState): void {
  const { outline } = state;
  if (node.type === 'unclosed' && !BUILT_IN_TAGS.has(node.name)) {
    outline.unclosedCustomTags.add(node.name);
    visit(node.source, state);
    return;
  }
  // A `<span lang>` is not compared, since each language has its own foreign words.
  if (!(node.name === 'span' && node.attributes?.lang)) {
    outline.tags.add(node.name);
    outline.openers.push(node);
  }
  if (node.type === 'tag') visit(node.children, state);
  else if (!hasOptionalEnd(node.name)) outline.unbalanced.add(`<${node.name}>`);
  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    const [start] = value;
    if (isUrlAttribute(name) && typeof start === 'string' && !isSafeUrl(start)) outline.unsafeUrls.add(start);
    visit(value, state);
  }
}

function visit(nodes: readonly TemplateNode[], state: VisitState): void {
  for (const node of nodes) {
    if (typeof node === 'string') state.outline.texts.push(node);
    else if (node.type === 'argument') addArgument(node, state);
    else if (node.type === 'pound')
      show(addUse(state.plural!, 'number', state), { offset: state.plural!.offset });
    else if (node.type === 'stray') state.outline.unbalanced.add(node.source);
    else if (node.type === 'select' || node.type === 'plural') addChoice(node, state);
    else addTag(node, state);
  }
}

/** `includesForm` filters the plural forms to visit, by their keys. */
export function outlineOf(
  nodes: readonly TemplateNode[],
  includesForm: VisitState['includesForm'] = () => true,
): Outline {
  const outline: Outline = {
    nodes,
    args: new Map(),
    texts: [],
    tags: new Set(),
    openers: [],
    unclosedCustomTags: new Set(),
    unbalanced: new Set(),
    unsafeUrls: new Set(),
    formatNames: new Set(),
    plurals: [],
    selects: [],
  };
  visit(nodes, { outline, isOptional: false, includesForm });
  return outline;
}
