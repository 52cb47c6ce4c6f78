import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { PluralNode, TemplateNode } from '../../core/model/template.js';
import { checkDepth, Refusal } from '../../core/problems/refusal.js';
import { isArray, mapValues, own, toList } from '../../core/support/objects.js';
import { markupOf } from '../../features/parser/parse-message.js';
import { syntaxUnder } from '../formats/syntaxes.js';
import type { FileEntry } from '../model/file-entry.js';
import type {
  Binding,
  Bindings,
  FileLine,
  RawGuarded,
  RawMessage,
  RawPlural,
  RawReference,
  RawSelect,
  RawText,
  Reference,
  SyntaxContext,
} from '../model/raw-message.js';
import type { CatalogSyntax } from '../types.js';
import { compilePlural, formFor } from './compile-plural.js';
import type { ExpansionBudget } from './expansion-budget.js';
import { chooseVariant, type ReferenceTarget } from './find-reference.js';

type Nodes = readonly TemplateNode[];

/** What the compiler needs from the loader, for one message. */
export interface Job {
  /** The locale of the catalog that the message goes into. */
  readonly locale: string;
  readonly options: CatalogSyntax;
  readonly budget: ExpansionBudget;
  /** The nodes of the texts that several entries share, so that each is parsed once. */
  readonly sharedTexts: Map<RawText, Nodes>;
  readonly find: (reference: Reference, from: FileEntry) => ReferenceTarget;
  readonly report: SyntaxContext['report'];
  /** Reports a refusal of one context's text, which the rest of the message survives. */
  readonly refuse: (refusal: Refusal, at: FileLine) => void;
}

/** The state of the compiler at one raw message inside an entry. */
interface EntryScope {
  readonly job: Job;
  /** The entry that the raw message belongs to. */
  readonly entry: FileEntry;
  /** The values that the referring messages pass. */
  readonly bindings: Bindings;
  /** The raw messages whose references led here. Empty in the entry's own text. */
  readonly referrers: readonly RawMessage[];
  readonly depth: number;
  /** The index of the value that the first unnumbered specifier takes. */
  readonly firstIndex: number;
}

const NO_BINDINGS: Bindings = new Map();

/** Compiles an entry of any format to a template, with its references inlined. Throws a `Refusal`. */
export function compileEntry(entry: FileEntry, job: Job): Nodes {
  const scope = { job, entry, bindings: NO_BINDINGS, referrers: [], depth: 0, firstIndex: 0 };
  return job.budget.ofMessage(() => compile(entry.raw, scope));
}

function compile(raw: RawMessage, scope: EntryScope): Nodes {
  checkDepth(scope.depth);
  if ('text' in raw) return raw.owner === undefined ? compileText(raw, scope) : compileShared(raw, scope);
  if ('forms' in raw) return compileForms(raw, scope);
  if ('cases' in raw) return compileSelect(raw, scope);
  if ('guarded' in raw) return compileGuarded(raw, scope);
  if ('reference' in raw) return compileReference(raw, scope);
  return raw.compiled.nodes;
}

function compileText(raw: RawText, scope: EntryScope): Nodes {
  const { job, entry, referrers } = scope;
  if (referrers.length) job.budget.addIncluded(raw.text.length);
  else job.budget.addOwn(raw.text.length);
  const isOwn = !referrers.length && (raw.owner ?? entry.key) === entry.key;
  const nodes = syntaxUnder(job.options, raw.syntax).parse(raw.text, {
    markup: markupOf({ markup: job.options.markup }),
    locale: job.locale,
    bindingOf: (name) => takeBinding(name, scope),
    firstIndex: scope.firstIndex,
    variable: (name, place) => compileVariable(raw, name, { ...scope, firstIndex: place }),
    include: (reference) => include(reference, raw, scope),
    report: isOwn ? job.report : () => {},
  });
  if (referrers.length) job.budget.addIncluded(0, nodes.length + 1);
  return nodes;
}

/** Parses a text that several entries share only once, unless references or bindings may change its result. */
function compileShared(raw: RawText, scope: EntryScope): Nodes {
  const { job, entry, referrers, bindings } = scope;
  const known = referrers.length ? undefined : job.sharedTexts.get(raw);
  if (known) return known;
  const followed = job.budget.references;
  const nodes = compileText(raw, scope);
  const standsAlone = !referrers.length && !bindings.size && followed === job.budget.references;
  if (standsAlone && raw.owner === entry.key) job.sharedTexts.set(raw, nodes);
  return nodes;
}

/** A value passed by a reference counts against the budget each time that it is inserted. */
function takeBinding(name: string, { bindings, job }: EntryScope): Binding | undefined {
  const binding = bindings.get(name);
  for (const node of toList<unknown>(binding))
    job.budget.addIncluded(typeof node === 'string' ? node.length : 0, 1);
  return binding;
}

function toPlural(raw: RawPlural, scope: EntryScope): PluralNode {
  const { job, entry, depth, firstIndex } = scope;
  return compilePlural(raw, {
    locale: job.locale,
    writtenIn: entry.locale,
    compileForm: (form, skipped) =>
      compile(form, { ...scope, depth: depth + 1, firstIndex: firstIndex + skipped }),
  });
}

/** The plural that Apple's `%#@name@` stands for. */
function compileVariable(raw: RawText, name: string, scope: EntryScope): PluralNode {
  const variable = raw.variables?.get(name);
  if (!variable) throw new Refusal('syntax', `%#@${name}@ names a variable that the entry does not define`);
  const index = variable.index ?? scope.firstIndex;
  const forms = mapValues(variable.forms, (text) => ({ ...raw, text }));
  const plural = toPlural({ forms, name: `${index + 1}` }, { ...scope, firstIndex: index });
  // The `count` option can select the form of only one plural.
  return { ...plural, index, ...(raw.variables!.size === 1 && { counted: true }) };
}

/** The name of the value that a binding just forwards, as `{"count": {{n}}}` forwards `n`. */
function aliasOf(binding: Binding | undefined): string | undefined {
  const [node, ...rest] = isArray(binding) ? binding : [];
  return typeof node === 'object' && node.type === 'argument' && !rest.length ? node.name : undefined;
}

/** A plural, or just one of its forms where the referring message passes a constant count. */
function compileForms(raw: RawPlural, scope: EntryScope): Nodes {
  const count = raw.name === undefined ? undefined : scope.bindings.get(raw.name);
  if (count === undefined) return [toPlural(raw, scope)];
  const name = aliasOf(count);
  if (name !== undefined) return [toPlural({ ...raw, name }, scope)];
  return compile(formFor(raw, count, scope.entry.locale), scope);
}

/** A select, or just one of its cases where the referring message passes a constant value. */
function compileSelect({ select, cases }: RawSelect, scope: EntryScope): Nodes {
  const value = scope.bindings.get(select);
  const name = value === undefined ? select : aliasOf(value);
  if (name === undefined) {
    const chosen = isArray(value) ? undefined : own(cases, String(value));
    return compile(chosen ?? cases.other!, scope);
  }
  const compiled = mapValues(cases, (raw, key) => {
    // Inside a case the select's value is known, also to the messages that the case refers to.
    const bindings = key === 'other' ? scope.bindings : new Map([...scope.bindings, [select, key]]);
    return compile(raw, { ...scope, bindings, depth: scope.depth + 1 });
  });
  return [{ type: 'select', name, cases: compiled }];
}

/** Compiles one context's text, and its fallback instead if that text is refused. */
function compileGuarded({ guarded, fallback, at }: RawGuarded, scope: EntryScope): Nodes {
  const { job, entry, referrers } = scope;
  const isOwn = !referrers.length;
  try {
    if (isOwn) job.budget.startText();
    return compile(guarded, scope);
  } catch (error) {
    // Falling back at every level of a reference would multiply the work that a limit has just refused.
    if (!(error instanceof Refusal) || (!isOwn && error.code === 'limit')) throw error;
    if (!isOwn) return compile(fallback, scope);
    // A `limit` is always reported here, since the same text may be within the limit under its own id.
    if (at || error.code === 'limit') job.refuse(error, at ?? { file: entry.file, line: entry.line });
    job.budget.startText();
    return compile(fallback, scope);
  }
}

function compileReference(raw: RawReference, scope: EntryScope): Nodes {
  const nodes = include(raw.reference, raw, scope);
  if (nodes) return nodes;
  throw new Refusal('syntax', `it refers to "${raw.reference.key}", which none of the loaded files has`);
}

/** The nodes of the entry that a reference names, or `undefined` if there is none. */
function include(reference: Reference, referrer: RawMessage, scope: EntryScope): Nodes | undefined {
  const { job, referrers } = scope;
  if (referrers.includes(referrer)) throw new Refusal('syntax', 'its references form a cycle');
  const target = job.find(reference, scope.entry);
  const { entry, variants } = target;
  job.budget.follow(variants.length);
  // In "error_offline": "$t(error): …", `error` means the text without a context, and not `error_offline` again.
  const isOwnStem = `${scope.entry.key}_`.startsWith(`${reference.key}_`);
  const plain: [string, Binding][] = isOwnStem ? [['context', null]] : [];
  const bindings = new Map([...scope.bindings, ...plain, ...(reference.bindings ?? [])]);
  const inner = { ...scope, bindings, referrers: [...referrers, referrer], depth: scope.depth + 1 };
  const choice = chooseVariant(reference, target, bindings.get('context'));
  if (choice) return compile(choice, inner);
  if (!entry) return undefined;
  const nodes = compile(entry.raw, { ...inner, entry });
  return reference.isResource ? nodes : inLanguage(nodes, entry.locale, scope.entry.locale);
}

/** Wraps a text from another language in a `<span lang dir>`, as a fallback message is wrapped. */
function inLanguage(children: Nodes, locale: string, around: string): Nodes {
  const { language, tag, dir } = localeInfoOf(locale)!;
  if (!children.length || language === localeInfoOf(around)!.language) return children;
  return [{ type: 'tag', name: 'span', attributes: { lang: [tag], dir: [dir] }, children }];
}
