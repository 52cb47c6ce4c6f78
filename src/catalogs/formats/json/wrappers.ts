import { PLURAL_CATEGORIES } from '../../model/raw-message.js';
import {
  arrayItems,
  type JsonNode,
  type Member,
  memberNamed,
  membersOf,
  memberValue,
  stringOf,
} from './nodes.js';

// Translation services wrap each text in an object with notes: `{ "message": "Hi", "description": "…" }`. Such a
// wrapper looks like a group of messages, and this file tells the two apart.

/** The keys that may hold a wrapper's text. Where a wrapper has several, the first in this list does. */
const TEXT_KEYS: readonly string[] = ['translation', 'string', 'message', 'text'];

/** FormatJS's text key, which is recognised in every file. */
export const DEFAULT_KEY = 'defaultMessage';

/** Keys that only a translation service writes, and that therefore prove an object to be a wrapper. */
const SERVICE_KEY = /^(developer_comment|crowdinContext|extractedComments)$/;
/** These prove a wrapper too, when they hold a number and all other members are notes. */
const LIMIT = /^(character_limit|char_limit|max_length)$/;
/** The keys of a wrapper's notes for translators. */
const NOTE = /^(description|context|comments?|notes?|instructions?|meaning|message)$/;
/** The keys of a wrapper's other metadata. */
const DATA = /^(id|limit|tags|labels|origin|placeholders|obsolete|flags|extra|maxLength)$/;
/** What FormatJS's extractor, and the services that take its files, put beside a `defaultMessage`. */
const DESCRIPTOR = /^(description|id|file|meta|context|comments?|notes?|meaning)$/;

/** The key under which the wrappers of some files hold their texts. */
export interface Wrapping {
  readonly textKey: string;
  /**
   * `stated`: the user or the file names the key. `inferred`: some objects are clearly wrappers, though others may be
   * groups. `ambiguous`: every object could be either, so none is taken for a wrapper.
   */
  readonly basis: 'stated' | 'inferred' | 'ambiguous';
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

/** Whether an object that has the text key is a wrapper, and not a group with a message of that name. */
function wraps(node: JsonNode, { textKey, basis }: Wrapping): boolean {
  if (basis !== 'inferred') return basis === 'stated';
  const others = membersOf(node).filter(({ key }) => key !== textKey);
  return others.some(isServiceKey) || others.filter(mayHoldText).every(isNote);
}

/** The member that holds a wrapper's text. Returns `undefined` for a group of messages. */
export function wrappedText(node: JsonNode, wrapping: Wrapping | undefined): Member | undefined {
  const text = wrapping && memberNamed(node, wrapping.textKey);
  if (text && (isText(text.value) || isPlural(text.value)) && wraps(node, wrapping)) return text;
  const message = memberNamed(node, DEFAULT_KEY);
  if (!message || !(isText(message.value) || isFormatJsAst(message.value))) return undefined;
  const others = membersOf(node).filter(({ key }) => key !== DEFAULT_KEY);
  return others.filter(mayHoldText).every(({ key }) => DESCRIPTOR.test(key)) ? message : undefined;
}

/** A wrapper's note for translators. */
export const descriptionIn = (wrapper: JsonNode): string | undefined =>
  ['description', 'developer_comment', 'crowdinContext', 'comment', 'notes', 'context']
    .map((key) => stringOf(memberValue(wrapper, key)))
    .find(Boolean);

/** Whether a member's value could not be a message or a group, such as a number or a list. */
function holdsNoMessages({ key, value }: Member): boolean {
  if (value.type !== 'object') return value.type !== 'string';
  return key === 'placeholders' && membersOf(value).every((member) => member.value.type !== 'string');
}

/** How far an object's members suggest a wrapper. Returns `undefined` for what cannot be one. */
function asWrapper(
  members: readonly Member[],
): { textKey: string; isCertain: boolean; hasServiceKey: boolean } | undefined {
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
  const isRareMessageKey = textKey === 'translation' || textKey === 'string';
  const isCertain = notes.some((note) => holdsNoMessages(note) || (isRareMessageKey && NOTE.test(note.key)));
  return { textKey, isCertain, hasServiceKey };
}

/** How some files wrap their texts. `topLevel` has the root members of one namespace's files, in all locales. */
export function wrappingOf(topLevel: readonly Member[], statedKey: string | undefined): Wrapping | undefined {
  if (statedKey !== undefined) return statedKey ? { textKey: statedKey, basis: 'stated' } : undefined;
  const textKeys = new Set<string>();
  let serviceTextKey: string | undefined;
  let isCertain = false;
  let hasBareText = false;

  // Walks the groups breadth first: `pending` grows as it is read.
  const pending = topLevel.map(({ value }) => value);
  for (const node of pending) {
    const members = membersOf(node);
    const wrapper = members.length ? asWrapper(members) : undefined;
    if (wrapper) {
      textKeys.add(wrapper.textKey);
      isCertain ||= wrapper.isCertain;
      if (wrapper.hasServiceKey) serviceTextKey = wrapper.textKey;
    } else if (node.type === 'object') for (const { value } of members) pending.push(value);
    else hasBareText = true;
  }
  // One service key settles the matter. Otherwise all texts must be wrapped, and under the same key.
  if (serviceTextKey) return { textKey: serviceTextKey, basis: 'inferred' };
  const [textKey, ...others] = textKeys;
  if (!textKey || others.length || hasBareText) return undefined;
  return { textKey, basis: isCertain ? 'inferred' : 'ambiguous' };
}

/** Smartling keeps its settings under the key `smartling`, beside the messages. */
const isDirective = ({ key, value }: Member): boolean =>
  key === 'smartling' &&
  membersOf(value).some((member) => /^(translate_|placeholder_|variants_|source_key)/.test(member.key));

/** The members of a file's root that may hold messages. */
export const messageMembersOf = (root: JsonNode | undefined): Member[] =>
  membersOf(root).filter((member) => member.key !== '$schema' && !isDirective(member));

export const isBrowserExtension = (path: string): boolean =>
  /(^|[\\/])_locales[\\/][^\\/]+[\\/]messages\.json$/.test(path);

/** The text key that a file names: by being a browser extension's, or in Smartling's `translate_paths`. */
export function statedTextKey(path: string, root: JsonNode | undefined): string | undefined {
  if (isBrowserExtension(path)) return 'message';
  const first = (node: JsonNode | undefined): JsonNode | undefined =>
    node?.type === 'array' ? arrayItems(node)[0]?.value : node;
  const rule = first(memberValue(membersOf(root).find(isDirective)?.value, 'translate_paths'));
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
