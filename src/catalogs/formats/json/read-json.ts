import type { Part } from '../../../core/model/syntax.js';
import { checkLength } from '../../../core/problems/refusal.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { replaceMatches } from '../../../features/parser/placeholders/printf.js';
import { isSourceLocale } from '../../locales/source-locale.js';
import type { Syntax } from '../../model/raw-message.js';
import { groupBy } from '../../support/group-by.js';
import type { LoadOptions } from '../../types.js';
import { lingui } from '../gettext/lingui-syntax.js';
import { addI18nextEntries } from '../i18next/entries.js';
import { i18nextSyntax } from '../i18next/i18next-syntax.js';
import type { FileEntries, FormatReader, SourceFile } from '../reader.js';
import { icu, TYPED_ICU_ARGUMENT } from '../syntaxes.js';
import { type Document, type Leaf, leavesOf, toEntry, withSameGroups } from './leaves.js';
import { arrayItems, type JsonNode, type Member, membersOf, memberValue, stringOf } from './nodes.js';
import { parseJson } from './parse-json.js';
import {
  isBrowserExtension,
  messageMembersOf,
  placeholderContents,
  statedTextKey,
  type Wrapping,
  wrappingOf,
} from './wrappers.js';

const NAMED = /\$([\w@]+)\$/g;
const NUMBERED_OR_ESCAPED = /\$([1-9])|\$(\$+)/g;

function toPart([source, position, dollars]: RegExpExecArray): Part {
  return position ? { type: 'argument', name: position, index: +position - 1, source } : dollars!;
}

/** A browser extension's `$NAME$` and `$1`. `contents` has the text for each name, in lower case. */
const chrome = (contents: ReadonlyMap<string, string>): Syntax => ({
  placeholders: 'printf',
  parse(typed, { markup }) {
    let { length } = typed;
    const text = typed.replace(NAMED, (source, name: string) => {
      const content = contents.get(name.toLowerCase()) ?? source;
      checkLength((length += content.length - source.length));
      return content;
    });
    return applyMarkup(replaceMatches(text, text.matchAll(NUMBERED_OR_ESCAPED), toPart), markup);
  },
});

interface Messages {
  readonly file: SourceFile;
  readonly leaves: readonly Leaf[];
}

/** `lingui compile` writes each message as a list of tokens, under one key. */
function isCompiledByLingui([only, ...rest]: readonly Member[]): boolean {
  const messages = only?.key === 'messages' && !rest.length ? membersOf(only.value) : [];
  return (
    messages.length > 0 &&
    messages.every(({ key, value }) => /^[\w+/-]{6}$/.test(key) && value.type === 'array')
  );
}

/** Whether the root is an array of entries, as POEditor, go-i18n and FormatJS's older extractor write. */
function isListOfEntries(root: JsonNode | undefined): boolean {
  const first = arrayItems(root)[0]?.value;
  return ['definition', 'translation', 'defaultMessage'].some((key) => memberValue(first, key));
}

function toDocument(text: string, file: SourceFile): Document | undefined {
  const tree = parseJson(text, file);
  function unsupported(message: string): Document {
    file.warn(0, { code: 'unsupported', message });
    return { file, tree, members: [] };
  }
  if (isListOfEntries(tree.root))
    return unsupported('A list of entries is not read. Export them as an object, with each id as a key.');
  if (tree.root && tree.root.type !== 'object') return undefined;
  const members = messageMembersOf(tree.root);
  if (!isCompiledByLingui(members)) return { file, tree, members };
  return unsupported("Lingui's compiled catalogs are not read. Load the files that they were compiled from.");
}

/** How the files of one namespace wrap their texts. Warns where that is ambiguous. */
function detectWrapping(documents: readonly Document[], options: LoadOptions): Wrapping | undefined {
  const stated = documents.map(({ file, tree }) => statedTextKey(file.fullPath, tree.root)).find(Boolean);
  const topLevel = documents.flatMap(({ members }) => members);
  const wrapping = wrappingOf(topLevel, options.textKey ?? stated);
  if (wrapping?.basis !== 'ambiguous') return wrapping;
  const { textKey } = wrapping;
  const { file, members } = documents.find((document) => document.members.length)!;
  const advice = `If each is one text with its notes, set \`textKey\` (--text-key) to "${textKey}". If they are groups of messages, set it to "".`;
  const message = `Every entry is an object with a "${textKey}", so ids end in ".${textKey}". ${advice}`;
  file.warn(members[0]!.offset, { code: 'ambiguous-format', message });
  return undefined;
}

/** Lingui leaves the source locale's `translation` empty, and has its text in `message`. */
function withSourceText(leaf: Leaf): Leaf {
  const message = stringOf(leaf.value) === '' ? memberValue(leaf.wrapper, 'message') : undefined;
  return message?.type === 'string' ? { ...leaf, value: message } : leaf;
}

function toMessages(documents: readonly Document[], wrapping: Wrapping | undefined): Messages[] {
  return withSameGroups(documents.map((document) => leavesOf(document, wrapping))).map((leaves, index) => {
    const { file } = documents[index]!;
    const isSource =
      wrapping?.textKey === 'translation' && isSourceLocale(file.localeOf(), file.options.sourceLocale);
    return { file, leaves: isSource ? leaves.map(withSourceText) : leaves };
  });
}

/** The syntax that a text suggests. ICU is tested first, since it has `{{` too where a case starts with a placeholder. */
function syntaxShownBy(text: string): 'icu' | 'i18next' | 'nesting' | undefined {
  if (!text.includes('{')) return text.includes('$t(') ? 'nesting' : undefined;
  if (TYPED_ICU_ARGUMENT.test(text)) return 'icu';
  if (/\{\{[^{}]+\}\}/.test(text)) return 'i18next';
  return /\{\s*[\p{L}\p{N}_.]+\s*\}/u.test(text) ? 'icu' : undefined;
}

function isI18next(files: readonly Messages[], { placeholders, markup }: LoadOptions): boolean {
  if (placeholders || markup === 'braces') return placeholders === 'i18next';
  const shown = groupBy(
    files.flatMap(({ leaves }) => leaves),
    ({ value }) => syntaxShownBy(stringOf(value) ?? ''),
  );
  const count = (syntax: ReturnType<typeof syntaxShownBy>): number => shown.get(syntax)?.length ?? 0;
  return count('i18next') > count('icu') || (count('nesting') > 0 && count('icu') === 0);
}

const isOfExtension = ({ file, leaves }: Messages): boolean =>
  isBrowserExtension(file.fullPath) ||
  leaves.some(({ wrapper }) => wrapper && placeholderContents(wrapper).size);

/** Adds the entries of all files but i18next's, and returns those, which must still be grouped into stems. */
function readEntries(files: readonly SourceFile[], options: LoadOptions): FileEntries[] {
  const documents = files.flatMap((file) => file.parse(toDocument) ?? []);
  const rest: Messages[] = [];
  for (const translations of groupBy(documents, ({ file }) => file.namespace).values()) {
    const wrapping = detectWrapping(translations, options);
    const set = toMessages(translations, wrapping);
    if (wrapping && set.some(isOfExtension)) {
      for (const { file, leaves } of set)
        file.add(leaves.flatMap((leaf) => toEntry(leaf, chrome(placeholderContents(leaf.wrapper)), file)));
    } else rest.push(...set);
  }

  const syntax = isI18next(rest, options) ? i18nextSyntax : icu;
  const syntaxOf = ({ wrapper }: Leaf): Syntax =>
    syntax === icu && memberValue(wrapper, 'origin') ? lingui : syntax;
  const sets = rest.map(({ file, leaves }) => ({
    file,
    entries: leaves.flatMap((leaf) => toEntry(leaf, syntaxOf(leaf), file)),
  }));
  if (syntax === i18nextSyntax) return sets;
  for (const { file, entries } of sets) file.add(entries);
  return [];
}

// Two steps, so that the JSON trees are freed before i18next's entries are built.
const read: FormatReader['read'] = (files, options) => addI18nextEntries(readEntries(files, options));

export const json: FormatReader = { extensions: ['.json'], read, needsLocale: true };
