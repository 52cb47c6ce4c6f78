import type { RawMessage, Variable } from '../../model/raw-message.js';
import { apple } from './apple-syntax.js';
import { forDevice, toAppleForms } from './variations.js';
import { eachFile, type ReaderEntry, type FormatReader, type SourceFile } from '../reader.js';
import {
  elementsOf,
  parseEntries,
  textContentOf,
  xmlCharset,
  type XmlElement,
  type XmlLayout,
} from '../shared/xml-tree.js';

const PLIST: XmlLayout = {
  holder: (root) => (root?.name === 'plist' ? elementsOf(root)[0] : root),
  boundaries(markup) {
    const starts: number[] = [];
    let depth = 0;
    const tokens = /<dict>|<\/dict>|<key>(?=([^<]*<\/key>\s*<dict>\s*<key>NSStringLocalizedFormatKey)?)/g;
    for (const { 0: token, 1: startsEntry, index } of markup.matchAll(tokens)) {
      // NSStringLocalizedFormatKey starts an entry, which corrects the depth after a missing </dict>.
      if (startsEntry) depth = 1;
      if (token !== '<key>') depth += token === '<dict>' ? 1 : -1;
      else if (depth === 1) starts.push(index);
    }
    const end = markup.search(/<\/dict>\s*<\/plist>/);
    return [...starts, end < 0 ? markup.length : end];
  },
};

/** A property list's keys, each with the element after it. */
function pairsOf(elements: readonly XmlElement[]): [key: XmlElement, value: XmlElement][] {
  return elements.flatMap((key, index) => {
    const value = elements[index + 1];
    return key.name === 'key' && value && value.name !== 'key'
      ? [[key, value] as [XmlElement, XmlElement]]
      : [];
  });
}

const toMap = (dict: XmlElement | undefined): Map<string, XmlElement> =>
  new Map(pairsOf(elementsOf(dict)).map(([key, value]) => [textContentOf(key), value]));

function toRaw(value: XmlElement | undefined, device: string | undefined): RawMessage | undefined {
  if (value?.name !== 'dict')
    return value?.name === 'string' ? { text: textContentOf(value), syntax: apple } : undefined;
  const members = toMap(value);
  const format = members.get('NSStringLocalizedFormatKey');
  if (!format) {
    // A web page can wrap its text, so the widest of the width variations is the best.
    const widest = [...toMap(members.get('NSStringVariableWidthRuleType'))].sort(
      ([a], [b]) => +b - +a,
    )[0]?.[1];
    return toRaw(widest ?? forDevice(toMap(members.get('NSStringDeviceSpecificRuleType')), device), device);
  }
  const variables = new Map<string, Variable>();
  for (const [name, rule] of members) {
    const forms = toAppleForms([...toMap(rule)].map(([category, form]) => [category, textContentOf(form)]));
    if (rule.name === 'dict') variables.set(name, { forms });
  }
  return { text: textContentOf(format), syntax: apple, variables };
}

export function readPlist(text: string, file: SourceFile): ReaderEntry[] {
  return pairsOf(parseEntries(text, PLIST, file)).flatMap(([key, value]) => {
    const id = textContentOf(key);
    const raw = toRaw(value, file.options.device);
    if (!raw) file.fail(key.offset, 'The entry has no NSStringLocalizedFormatKey. Add one.', id);
    return raw ? { id, offset: key.offset, raw } : [];
  });
}

export const stringsdict: FormatReader = {
  extensions: ['.stringsdict'],
  read: eachFile(readPlist),
  charsetOf: xmlCharset,
  overrides: true,
};
