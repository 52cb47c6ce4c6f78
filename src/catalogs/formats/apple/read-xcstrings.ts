import { mapValues } from '../../../core/support/objects.js';
import { withAlias } from '../../locales/locale-names.js';
import { type RawMessage, UNTRANSLATED, type Variable } from '../../model/raw-message.js';
import { arrayItems, type JsonNode, memberValue, membersOf, stringOf } from '../json/nodes.js';
import { parseJson } from '../json/parse-json.js';
import { eachFile, type ReaderEntry, type FormatReader, type SourceFile } from '../reader.js';
import { apple } from './apple-syntax.js';
import { forDevice, toAppleForms } from './variations.js';

const variationsOf = (node: JsonNode | undefined, kind: string): Map<string, JsonNode> =>
  new Map(
    membersOf(memberValue(memberValue(node, 'variations'), kind)).map(({ key, value }) => [key, value]),
  );

/** Xcode adds an empty text in the state "new" for each one that is yet to be translated. */
const isNew = (node: JsonNode): boolean =>
  stringOf(memberValue(memberValue(node, 'stringUnit'), 'state')) === 'new';

function toRaw(localization: JsonNode, device: string | undefined): RawMessage | undefined {
  const onDevice = (node: JsonNode): JsonNode => forDevice(variationsOf(node, 'device'), device) ?? node;

  function textOf(node: JsonNode): string | undefined {
    // An App Shortcut has a set of phrases, of which the first is the one shown.
    const phrase = arrayItems(memberValue(memberValue(node, 'stringSet'), 'values'))[0]?.value;
    return stringOf(memberValue(memberValue(onDevice(node), 'stringUnit'), 'value') ?? phrase);
  }

  function formsOf(node: JsonNode, expand = (text: string): string => text): Variable['forms'] {
    const pairs = [...variationsOf(onDevice(node), 'plural')].flatMap(([category, form]) => {
      const text = textOf(form);
      return text === undefined || (!text && isNew(form)) ? [] : [[category, expand(text)] as const];
    });
    return toAppleForms(pairs);
  }

  const variables = new Map<string, Variable>();
  for (const node of [localization, onDevice(localization)]) {
    for (const { key, value } of membersOf(memberValue(node, 'substitutions'))) {
      const position = memberValue(value, 'argNum')?.value;
      const index = typeof position === 'number' && position >= 1 ? position - 1 : undefined;
      const specifier = `%${index === undefined ? '' : `${index + 1}$`}${stringOf(memberValue(value, 'formatSpecifier')) ?? 'lld'}`;
      const forms = formsOf(value, (text) =>
        text.replace(/%%|%arg/g, (found) => (found === '%%' ? found : specifier)),
      );
      variables.set(key, { forms, index });
    }
  }

  const toText = (text: string): RawMessage => ({ text, syntax: apple, variables });
  if (variationsOf(onDevice(localization), 'plural').size)
    return { forms: mapValues(formsOf(localization), toText) };
  const text = textOf(localization);
  if (text === undefined) return undefined;
  return !text && isNew(onDevice(localization)) ? UNTRANSLATED : toText(text);
}

function read(text: string, file: SourceFile): ReaderEntry[] | undefined {
  const { root, isDamaged } = parseJson(text, file);
  const strings = memberValue(root, 'strings');
  if (!strings) {
    if (root) file.fail(0, 'A string catalog must have a "strings" object. Save it again from Xcode.');
    return [];
  }
  const { options } = file;
  const source = withAlias(
    stringOf(memberValue(root, 'sourceLanguage')) ?? options.sourceLocale ?? 'en',
    options,
  );

  return membersOf(strings).flatMap(({ key: id, offset, value }) => {
    // A stale key is one that the app's code no longer has.
    const isStale = stringOf(memberValue(value, 'extractionState')) === 'stale';
    const translatable =
      isStale || memberValue(value, 'shouldTranslate')?.value === false ? false : undefined;
    const description = stringOf(memberValue(value, 'comment'));
    const entry = { id, translatable, description } as const;
    const entries = membersOf(memberValue(value, 'localizations')).flatMap((member): ReaderEntry | [] => {
      const raw = !isDamaged(member.value) && toRaw(member.value, options.device);
      return raw ? { ...entry, offset: member.offset, locale: withAlias(member.key, options), raw } : [];
    });
    // A key with no source entry is its own source text.
    if (entries.some(({ locale }) => locale === source)) return entries;
    return [...entries, { ...entry, offset, locale: source, raw: { text: id, syntax: apple } }];
  });
}

export const xcstrings: FormatReader = { extensions: ['.xcstrings'], read: eachFile(read) };
