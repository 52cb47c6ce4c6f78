import type { XmlElement } from '../shared/xml-tree.js';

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
 * An element's text as Android reads it: outside double quotes, ASCII white space folds to one space, and goes
 * at either end. Child elements become tags again, since markup may as well come as CDATA or as `&lt;b>`.
 */
export function toText(element: XmlElement, isCompose: boolean): string {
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
      // xliff:g, and any other namespace, speaks to translators alone.
      node.children.forEach(visit);
    } else {
      const attributes = Object.entries(node.attributes).map(
        ([name, value = '']) => ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
      );
      add(`<${node.name}${attributes.join('')}${node.children.length ? '' : '/'}>`);
      node.children.forEach(visit);
      if (node.children.length) add(`</${node.name}>`);
    }
  }

  element.children.forEach(visit);
  return text.replace(ALPHA_FIRST, '$1$3$2');
}
