import { printOpener } from '../../../core/model/html.js';
import { PLURAL_CATEGORIES, type RawMessage, UNTRANSLATED } from '../../model/raw-message.js';
import type { LoadOptions } from '../../types.js';
import type { ReaderEntry, FormatReader, SourceFile } from '../reader.js';
import {
  elementsOf,
  markupOnly,
  parseEntries,
  textContentOf,
  xmlCharset,
  type XmlElement,
  type XmlLayout,
} from '../shared/xml-tree.js';
import { androidSyntax } from './java-syntax.js';
import { qualifyCollisions } from './modules.js';

const ESCAPE_QUOTE_OR_SPACE = /\\u([\da-fA-F]{4})|\\([^]?)|(")|([ \t\n\r\f\v]+)|[^\\" \t\n\r\f\v]+/g;
// Android writes a colour's opacity first, and CSS last.
const ALPHA_FIRST = /(\scolor=["']?#)([\da-f]{2})([\da-f]{6})\b/gi;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

/** Compose Multiplatform keeps quotes and white space as they are typed, and any backslash that escapes nothing. */
const unescapeForCompose = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|([nt\\'"]))/g, (_, hex: string | undefined, sign: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[sign] ?? sign),
  );

/**
 * An element's text as Android reads it: outside double quotes, ASCII white space collapses and is trimmed. Child
 * elements are printed as tags, since markup may also come as CDATA or as `&lt;b>`.
 */
function unescapedTextOf(element: XmlElement, isCompose: boolean): string {
  let text = '';
  let isQuoted = false;
  let isSpacePending = false;
  const add = (piece: string): void => {
    text += isSpacePending && text ? ` ${piece}` : piece;
    isSpacePending = false;
  };

  function visit(node: XmlElement | string): void {
    if (typeof node === 'string' && isCompose) add(unescapeForCompose(node));
    else if (typeof node === 'string') {
      for (const [found, hex, escaped, quote, space] of node.matchAll(ESCAPE_QUOTE_OR_SPACE)) {
        if (quote) isQuoted = !isQuoted;
        else if (space && !isQuoted) isSpacePending = true;
        else if (hex) add(String.fromCharCode(parseInt(hex, 16)));
        else add(escaped === undefined ? found : (ESCAPES[escaped] ?? escaped));
      }
    } else if (node.name.includes(':')) {
      // xliff:g and other namespaced elements are notes for translators, so only their content is kept.
      node.children.forEach(visit);
    } else {
      const opener = printOpener(node.name, node.attributes, (value = '') =>
        value.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
      );
      add(node.children.length ? `<${opener}>` : `<${opener}/>`);
      node.children.forEach(visit);
      if (node.children.length) add(`</${node.name}>`);
    }
  }

  element.children.forEach(visit);
  return text.replace(ALPHA_FIRST, '$1$3$2');
}

const RESOURCES: XmlLayout = {
  holder: (root) => root,
  boundaries(markup) {
    const starts = Array.from(
      markup.matchAll(/<(?:string|plurals|string-array|array)[\s>]/g),
      ({ index }) => index,
    );
    const end = markup.lastIndexOf('</resources');
    return [...starts, end < 0 ? markup.length : end];
  },
};

const FORMATTED = /* @__PURE__ */ androidSyntax(true);
const UNFORMATTED = /* @__PURE__ */ androidSyntax(false);

/** The English of the commonest strings that Android itself supplies. */
const SYSTEM_STRINGS = new Map(
  Object.entries({
    ok: 'OK',
    yes: 'OK',
    no: 'Cancel',
    cancel: 'Cancel',
    copy: 'Copy',
    cut: 'Cut',
    paste: 'Paste',
    selectAll: 'Select all',
    search_go: 'Search',
  }),
);
const SYSTEM_REFERENCE = /^@\*?android:string\/([\w.]+)$/;

/** The items of a typed array that are not texts: another kind of resource, a colour, a size or a boolean. */
const NO_TEXT =
  /^(?:[@?](?!(?:\*?[\w.]+:)?string\/)\S+|#[\da-f]{3,8}|-?[\d.]+(?:dp|dip|sp|px|pt|mm|in|%p?)?|true|false)$/i;

/** One `<string>`, `<plurals>` or array. */
interface Resource {
  readonly id: string;
  readonly element: XmlElement;
  readonly file: SourceFile;
}

function toRaw(holder: XmlElement, { id, element, file }: Resource): RawMessage {
  const isFormatted = [holder, element].every(({ attributes }) => attributes.formatted !== 'false');
  const syntax = isFormatted ? FORMATTED : UNFORMATTED;
  const typed = textContentOf(holder).trim();
  if (typed === '@null' || typed === '@empty') return { text: '', syntax };
  const systemName = SYSTEM_REFERENCE.exec(typed)?.[1];
  if (systemName) {
    const text = SYSTEM_STRINGS.get(systemName) ?? '';
    const outcome = text ? 'it shows in English' : 'the entry is left out';
    const message = `Only Android has the text of ${typed}, so ${outcome}. Write the text in its place.`;
    file.warn(holder.offset, { code: 'unsupported', message, id });
    return text ? { text, syntax } : UNTRANSLATED;
  }
  const [, otherPackage, name] = /^@(\*?[\w.]+:)?string\/([\w.]+)$/.exec(typed) ?? [];
  if (name) return { reference: { key: otherPackage ? typed : name, isResource: true } };
  return { text: unescapedTextOf(holder, file.fullPath.split('/').includes('composeResources')), syntax };
}

const itemsOf = (element: XmlElement): XmlElement[] =>
  elementsOf(element).filter(({ name }) => name === 'item');

function toPlural(resource: Resource): RawMessage {
  const forms: Record<string, RawMessage> = {};
  for (const item of itemsOf(resource.element)) {
    const { quantity = '' } = item.attributes;
    const advice = `"${quantity}" is not a quantity. Use one of ${PLURAL_CATEGORIES.join(', ')}.`;
    if (PLURAL_CATEGORIES.includes(quantity)) forms[quantity] = toRaw(item, resource);
    else resource.file.fail(item.offset, advice, resource.id);
  }
  return { forms };
}

/** Whether Android's own lint would ask for no translation of an element. */
const isExempt = ({ translatable, 'tools:ignore': ignored = '' }: XmlElement['attributes']): boolean =>
  translatable === 'false' || /\b(MissingTranslation|all)\b/.test(ignored);

function toEntries(resource: Resource, kind: string, isFileExempt: boolean): ReaderEntry[] {
  const { id, element } = resource;
  const toEntry = (name: string, holder: XmlElement, raw: RawMessage): ReaderEntry => {
    const isFixed =
      isFileExempt || isExempt(element.attributes) || SYSTEM_REFERENCE.test(textContentOf(holder).trim());
    return { id: name, offset: holder.offset, raw, translatable: isFixed ? false : undefined };
  };
  if (kind === 'string') return [toEntry(id, element, toRaw(element, resource))];
  // A string and a plural may share a name. Only the plural is sure to be translated.
  if (kind === 'plurals') return [{ ...toEntry(id, element, toPlural(resource)), isPreferred: true }];
  return itemsOf(element).flatMap((item, index) =>
    kind === 'array' && NO_TEXT.test(textContentOf(item).trim())
      ? []
      : toEntry(`${id}.${index}`, item, toRaw(item, resource)),
  );
}

function readResources(text: string, file: SourceFile): ReaderEntry[] | undefined {
  const rootTag = /<resources(?:[\s/][^<>]*)?>/.exec(markupOnly(text))?.[0];
  if (!rootTag) return undefined;
  const rootAttributes = Array.from(rootTag.matchAll(/\s([\w:]+)\s*=\s*["']([^"']*)/g), ([, name, value]) => [
    name,
    value,
  ]);
  const isFileExempt =
    /(^|\/)do_?not_?translate/i.test(file.namespace) ||
    isExempt(Object.fromEntries(rootAttributes) as XmlElement['attributes']);

  return parseEntries(text, RESOURCES, file).flatMap((element) => {
    const { name: id, type = '', product = 'default' } = element.attributes;
    const kind = element.name === 'item' ? type : element.name;
    // A product variant, such as "tablet", is skipped in favour of the default text.
    if (!/^(string|plurals|string-array|array)$/.test(kind) || product !== 'default') return [];
    if (id) return toEntries({ id, element, file }, kind, isFileExempt);
    file.fail(element.offset, `The <${element.name}> has no name. Add name="…".`);
    return [];
  });
}

function read(files: readonly SourceFile[], { namespaces }: LoadOptions): void {
  const sets = files.map((file) => ({ file, entries: file.parse(readResources) ?? [] }));
  for (const { file, entries } of namespaces ? qualifyCollisions(sets) : sets) file.add(entries);
}

export const android: FormatReader = { extensions: ['.xml'], read, charsetOf: xmlCharset, needsLocale: true };
