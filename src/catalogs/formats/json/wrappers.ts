import { PLURAL_CATEGORIES } from '../../model/raw-message.js';
import { arrayItems, type JsonNode, type Member, memberValue, membersOf, stringOf } from './nodes.js';

// Translation services wrap each text in an object, beside notes. Such an object looks like a group of messages.

/** Where an object has several, the first holds the translation. */
export const TEXT_KEYS: readonly string[] = ['translation', 'string', 'message', 'text'];

/** FormatJS's text key, which holds in every file. */
export const DEFAULT_KEY = 'defaultMessage';

/** Keys that a service writes, and that no group of messages would have. */
const SERVICE_KEY = /^(developer_comment|crowdinContext|extractedComments)$/;
/** These are telltales with a number, where the object has no other messages. */
const LIMIT = /^(character_limit|char_limit|max_length)$/;
const NOTE = /^(description|context|comments?|notes?|instructions?|meaning|message)$/;
const DATA = /^(id|limit|tags|labels|origin|placeholders|obsolete|flags|extra|maxLength)$/;
/** What FormatJS's extractor, and the services that take its files, put beside a `defaultMessage`. */
const DESCRIPTOR = /^(description|id|file|meta|context|comments?|notes?|meaning)$/;

/** Under which key the objects of some files hold their texts. */
export interface Wrapping {
  readonly textKey: string;
  /** The user or the file has said so. A key that was only inferred may be a group's message too. */
  readonly isStated: boolean;
}

/** What some files show of a text key. */
export interface Evidence {
  readonly textKey: string;
  /** Otherwise every entry might be a wrapper, and might as well be a group. */
  readonly isCertain: boolean;
}

/** `null` is a text that is yet to be translated. */
const isText = ({ type }: JsonNode): boolean => type === 'string' || type === 'null';

export function isFormatJsAst(node: JsonNode): boolean {
  const items = arrayItems(node);
  return items.length > 0 && items.every(({ value }) => memberValue(value, 'type')?.type === 'number');
}

/** Lokalise writes a plural as its forms. */
function isPlural(node: JsonNode): boolean {
  const forms = membersOf(node);
  return (
    forms.length > 0 &&
    forms.every(({ key, value }) => PLURAL_CATEGORIES.includes(key) && value.type === 'string')
  );
}

const isNote = ({ key }: Member): boolean => [NOTE, DATA, LIMIT].some((names) => names.test(key));

const isServiceKey = ({ key }: Member): boolean => SERVICE_KEY.test(key);

const mayHoldText = ({ value }: Member): boolean => /string|object|array/.test(value.type);

function wraps(node: JsonNode, { textKey, isStated }: Wrapping): boolean {
  const others = membersOf(node).filter(({ key }) => key !== textKey);
  return isStated || others.some(isServiceKey) || others.filter(mayHoldText).every(isNote);
}

/** The text in an object that is one message, and no group of them. */
export function wrappedText(node: JsonNode, wrapping: Wrapping | undefined): JsonNode | undefined {
  const wrapped = wrapping && memberValue(node, wrapping.textKey);
  if (wrapped && (isText(wrapped) || isPlural(wrapped)) && wraps(node, wrapping)) return wrapped;
  const message = memberValue(node, DEFAULT_KEY);
  if (!message || !(isText(message) || isFormatJsAst(message))) return undefined;
  const others = membersOf(node).filter(({ key }) => key !== DEFAULT_KEY);
  return others.filter(mayHoldText).every(({ key }) => DESCRIPTOR.test(key)) ? message : undefined;
}

/** A wrapper's note for translators. */
export const descriptionIn = (wrapper: JsonNode): string | undefined =>
  ['description', 'developer_comment', 'crowdinContext', 'comment', 'notes', 'context']
    .map((key) => stringOf(memberValue(wrapper, key)))
    .find(Boolean);

function holdsNoMessages({ key, value }: Member): boolean {
  if (value.type !== 'object') return value.type !== 'string';
  return key === 'placeholders' && membersOf(value).every((member) => member.value.type !== 'string');
}

function wrapperOf(members: readonly Member[]): (Evidence & { hasServiceKey: boolean }) | undefined {
  const holdsText = ({ value }: Member): boolean => value.type === 'string' || isPlural(value);
  const textKey = TEXT_KEYS.find((name) =>
    members.some((member) => member.key === name && holdsText(member)),
  );
  const notes = members.filter(({ key }) => key !== textKey);
  const areAllNotes = notes.every(isNote);
  const hasLimit = notes.some(({ key, value }) => LIMIT.test(key) && value.type === 'number');
  const hasServiceKey = notes.some(isServiceKey) || (hasLimit && areAllNotes);
  if (!textKey || !(hasServiceKey || areAllNotes)) return undefined;
  // Apps do have groups of a "message" and a "description", but not of a "string" and its "context".
  const isOddName = textKey === 'translation' || textKey === 'string';
  const isCertain = notes.some((note) => holdsNoMessages(note) || (isOddName && NOTE.test(note.key)));
  return { textKey, isCertain, hasServiceKey };
}

/** Judges from the top-level members of the files that hold one set of messages, in all their locales. */
export function findTextKey(topLevel: readonly Member[]): Evidence | undefined {
  const textKeys = new Set<string>();
  let serviceTextKey: string | undefined;
  let isCertain = false;
  let hasBareText = false;

  const pending = topLevel.map(({ value }) => value);
  for (const node of pending) {
    const members = membersOf(node);
    const wrapper = members.length ? wrapperOf(members) : undefined;
    if (wrapper) {
      textKeys.add(wrapper.textKey);
      isCertain ||= wrapper.isCertain;
      if (wrapper.hasServiceKey) serviceTextKey = wrapper.textKey;
    } else if (node.type === 'object') for (const { value } of members) pending.push(value);
    else hasBareText = true;
  }
  if (serviceTextKey) return { textKey: serviceTextKey, isCertain: true };
  const [textKey, ...others] = textKeys;
  return textKey && !others.length && !hasBareText ? { textKey, isCertain } : undefined;
}

/** Smartling's directives stand among the messages. */
export const isDirective = ({ key, value }: Member): boolean =>
  key === 'smartling' &&
  membersOf(value).some((member) => /^(translate_|placeholder_|variants_|source_key)/.test(member.key));

/** The text key that Smartling's directives name, as in the path `*\/translation`. */
export function directedTextKey(topLevel: readonly Member[]): string | undefined {
  const first = (node: JsonNode | undefined): JsonNode | undefined =>
    node?.type === 'array' ? arrayItems(node)[0]?.value : node;
  const rule = first(memberValue(topLevel.find(isDirective)?.value, 'translate_paths'));
  return /\/(\w+)$/.exec(stringOf(first(memberValue(rule, 'path'))) ?? '')?.[1];
}

/** What a browser extension's message gives for each `$NAME$`, by the name in lower case. */
export function placeholderContents(wrapper: JsonNode | undefined): Map<string, string> {
  const pairs = membersOf(memberValue(wrapper, 'placeholders')).flatMap(({ key, value }) => {
    const content = stringOf(memberValue(value, 'content'));
    return content === undefined ? [] : [[key.toLowerCase(), content] as const];
  });
  return new Map(pairs);
}
