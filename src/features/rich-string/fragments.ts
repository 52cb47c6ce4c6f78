import { BUILT_IN_TAGS, isVoidTag, printOpener, printTag } from '../../core/model/html.js';
import { givenValueOf, type Piece, textOf } from '../../core/model/piece.js';
import type { Attributes } from '../../core/model/style.js';

/** A part of a formatted message. An element that an edit put in is an argument with no name. */
export type Fragment =
  | { readonly type: 'literal'; readonly text: string }
  | { readonly type: 'argument'; readonly name: string; readonly value: unknown; readonly text: string }
  | {
      readonly type: 'tag';
      readonly name: string;
      readonly attributes: Attributes;
      readonly children: readonly Fragment[];
    };

/** Converts pieces to the frozen tree that users see as `.fragments`. */
export function toFragments(pieces: readonly Piece[]): readonly Fragment[] {
  const fragments: Fragment[] = [];
  function add(piece: Piece): void {
    if (typeof piece === 'string') {
      const last = fragments.at(-1);
      if (last?.type === 'literal')
        fragments[fragments.length - 1] = { type: 'literal', text: last.text + piece };
      else if (piece) fragments.push({ type: 'literal', text: piece });
    } else if (piece.type === 'part') piece.children.forEach(add);
    else if (piece.type === 'element')
      fragments.push({ type: 'argument', name: '', value: piece.element, text: '' });
    else if (piece.type === 'argument') {
      fragments.push({
        type: 'argument',
        name: piece.name,
        value: givenValueOf(piece),
        text: textOf(piece.children),
      });
    } else {
      const attributes = Object.freeze({ ...piece.attributes });
      fragments.push({ type: 'tag', name: piece.name, attributes, children: toFragments(piece.children) });
    }
  }
  pieces.forEach(add);
  return Object.freeze(fragments.map((fragment) => Object.freeze(fragment)));
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);

// Besides HTML's signs, escape braces and any apostrophe that could start an ICU quote. Other apostrophes stay readable.
const IN_TEXT = /[&<>{}]|'(?='|$)/g;
const IN_ATTRIBUTE = /[&<>{}"]|'(?=')/g;

/** Prints a message that parses, under the default options, to the same text in the same tags. */
export function toMarkup(fragments: readonly Fragment[]): string {
  return fragments
    .map((fragment) => {
      if (fragment.type !== 'tag') return escape(fragment.text, IN_TEXT);
      const { name, attributes, children } = fragment;
      const opener = printOpener(name, attributes, (value) => escape(value, IN_ATTRIBUTE));
      const isEmpty = isVoidTag(name) || !(children.length || BUILT_IN_TAGS.has(name));
      return printTag(name, opener, isEmpty ? undefined : toMarkup(children));
    })
    .join('');
}
