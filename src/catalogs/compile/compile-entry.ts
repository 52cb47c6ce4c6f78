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
import type { Expansion } from './expansion.js';
import { chooseVariant, type Target } from './find-reference.js';

type Nodes = readonly TemplateNode[];

/** What holds while one message is compiled. */
export interface Job {
  /** The locale of the catalog that the message goes into. */
  readonly locale: string;
  readonly options: CatalogSyntax;
  readonly expansion: Expansion;
  readonly sharedTexts: Map<RawText, Nodes>;
  readonly find: (reference: Reference, from: FileEntry) => Target;
  readonly report: SyntaxContext['report'];
  readonly refuse: (refusal: Refusal, at: FileLine) => void;
}

/** Where in the message a raw message stands. */
interface Frame {
  readonly job: Job;
  /** The entry that the raw message belongs to. */
  readonly entry: FileEntry;
  readonly bindings: Bindings;
  /** The raw messages whose references led here. */
  readonly referrers: readonly RawMessage[];
  readonly depth: number;
  readonly firstIndex: number;
}

const NO_BINDINGS: Bindings = new Map();

/** Brings any format's message to the one template form. Throws a `Refusal`. */
export function compileEntry(entry: FileEntry, job: Job): Nodes {
  const frame = { job, entry, bindings: NO_BINDINGS, referrers: [], depth: 0, firstIndex: 0 };
  return job.expansion.ofMessage(() => compile(entry.raw, frame));
}

function compile(raw: RawMessage, frame: Frame): Nodes {
  checkDepth(frame.depth);
  if ('text' in raw) return raw.owner === undefined ? compileText(raw, frame) : compileShared(raw, frame);
  if ('forms' in raw) return compileForms(raw, frame);
  if ('cases' in raw) return compileSelect(raw, frame);
  if ('guarded' in raw) return compileGuarded(raw, frame);
  if ('reference' in raw) return compileReference(raw, frame);
  return raw.compiled.nodes;
}

function compileText(raw: RawText, frame: Frame): Nodes {
  const { job, entry, referrers } = frame;
  if (referrers.length) job.expansion.takeIn(raw.text.length);
  else job.expansion.addOwn(raw.text.length);
  const isOwn = !referrers.length && (raw.owner ?? entry.key) === entry.key;
  const nodes = syntaxUnder(job.options, raw.syntax).parse(raw.text, {
    markup: markupOf({ markup: job.options.markup }),
    locale: job.locale,
    given: (name) => takeBinding(name, frame),
    firstIndex: frame.firstIndex,
    variable: (name, place) => compileVariable(raw, name, { ...frame, firstIndex: place }),
    include: (reference) => include(reference, raw, frame),
    report: isOwn ? job.report : () => {},
  });
  if (referrers.length) job.expansion.takeIn(0, nodes.length + 1);
  return nodes;
}

/** A text that several entries share is parsed once, unless what it takes in may depend on where it stands. */
function compileShared(raw: RawText, frame: Frame): Nodes {
  const { job, entry, referrers, bindings } = frame;
  const known = referrers.length ? undefined : job.sharedTexts.get(raw);
  if (known) return known;
  const followed = job.expansion.references;
  const nodes = compileText(raw, frame);
  const standsAlone = !referrers.length && !bindings.size && followed === job.expansion.references;
  if (standsAlone && raw.owner === entry.key) job.sharedTexts.set(raw, nodes);
  return nodes;
}

/** A value that was given in a reference counts each time that it is put in. */
function takeBinding(name: string, { bindings, job }: Frame): Binding | undefined {
  const binding = bindings.get(name);
  for (const node of toList<unknown>(binding))
    job.expansion.takeIn(typeof node === 'string' ? node.length : 0, 1);
  return binding;
}

function toPlural(raw: RawPlural, frame: Frame): PluralNode {
  const { job, entry, depth, firstIndex } = frame;
  return compilePlural(raw, {
    locale: job.locale,
    writtenIn: entry.locale,
    compileForm: (form, skipped) =>
      compile(form, { ...frame, depth: depth + 1, firstIndex: firstIndex + skipped }),
  });
}

function compileVariable(raw: RawText, name: string, frame: Frame): PluralNode {
  const variable = raw.variables?.get(name);
  if (!variable) throw new Refusal('syntax', `%#@${name}@ names a variable that the entry does not define`);
  const index = variable.index ?? frame.firstIndex;
  const forms = mapValues(variable.forms, (text) => ({ ...raw, text }));
  const plural = toPlural({ forms, name: `${index + 1}` }, { ...frame, firstIndex: index });
  // `count` can speak for one plural, not for several.
  return { ...plural, index, ...(raw.variables!.size === 1 && { counted: true }) };
}

/** The name of the value that a binding merely passes on. */
function aliasOf(binding: Binding | undefined): string | undefined {
  const [node, ...rest] = isArray(binding) ? binding : [];
  return typeof node === 'object' && node.type === 'argument' && !rest.length ? node.name : undefined;
}

function compileForms(raw: RawPlural, frame: Frame): Nodes {
  const count = raw.name === undefined ? undefined : frame.bindings.get(raw.name);
  if (count === undefined) return [toPlural(raw, frame)];
  const name = aliasOf(count);
  if (name !== undefined) return [toPlural({ ...raw, name }, frame)];
  return compile(formFor(raw, count, frame.entry.locale), frame);
}

function compileSelect({ select, cases }: RawSelect, frame: Frame): Nodes {
  const value = frame.bindings.get(select);
  const name = value === undefined ? select : aliasOf(value);
  if (name === undefined) {
    const chosen = isArray(value) ? undefined : own(cases, String(value));
    return compile(chosen ?? cases.other!, frame);
  }
  const compiled = mapValues(cases, (raw, key) => {
    // Within a case its value is known, also to the messages that it takes in.
    const bindings = key === 'other' ? frame.bindings : new Map([...frame.bindings, [select, key]]);
    return compile(raw, { ...frame, bindings, depth: frame.depth + 1 });
  });
  return [{ type: 'select', name, cases: compiled }];
}

function compileGuarded({ guarded, spare, at }: RawGuarded, frame: Frame): Nodes {
  const { job, entry, referrers } = frame;
  const isOwn = !referrers.length;
  try {
    if (isOwn) job.expansion.startText();
    return compile(guarded, frame);
  } catch (error) {
    // Trying again at every level of a reference would multiply the work that a limit has just refused.
    if (!(error instanceof Refusal) || (!isOwn && error.code === 'limit')) throw error;
    if (!isOwn) return compile(spare, frame);
    // Under its own id the same text may have met no limit.
    if (at || error.code === 'limit') job.refuse(error, at ?? { file: entry.file, line: entry.line });
    job.expansion.startText();
    return compile(spare, frame);
  }
}

function compileReference(raw: RawReference, frame: Frame): Nodes {
  const nodes = include(raw.reference, raw, frame);
  if (nodes) return nodes;
  throw new Refusal('syntax', `it refers to "${raw.reference.key}", which none of the loaded files has`);
}

function include(reference: Reference, referrer: RawMessage, frame: Frame): Nodes | undefined {
  const { job, referrers } = frame;
  if (referrers.includes(referrer)) throw new Refusal('syntax', 'its references go round in a circle');
  const target = job.find(reference, frame.entry);
  const { entry, variants } = target;
  job.expansion.follow(variants.length);
  // In "error_offline": "$t(error): …", `error` means the plain text, and not its own context again.
  const isOwnStem = `${frame.entry.key}_`.startsWith(`${reference.key}_`);
  const plain: [string, Binding][] = isOwnStem ? [['context', null]] : [];
  const bindings = new Map([...frame.bindings, ...plain, ...(reference.given ?? [])]);
  const inner = { ...frame, bindings, referrers: [...referrers, referrer], depth: frame.depth + 1 };
  const choice = chooseVariant(reference, target, bindings.get('context'));
  if (choice) return compile(choice, inner);
  if (!entry) return undefined;
  const nodes = compile(entry.raw, { ...inner, entry });
  return reference.isResource ? nodes : inLanguage(nodes, entry.locale, frame.entry.locale);
}

/** Marks a text that comes from another language, as a fallback message is marked. */
function inLanguage(children: Nodes, locale: string, around: string): Nodes {
  const { language: base, tag, dir } = localeInfoOf(locale)!;
  if (!children.length || base === localeInfoOf(around)!.language) return children;
  return [{ type: 'tag', name: 'span', attributes: { lang: [tag], dir: [dir] }, children }];
}
