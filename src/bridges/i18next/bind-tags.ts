import { cloneElement, type ElementType, isValidElement, type ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { BUILT_IN_TAGS } from '../../core/model/html.js';
import { isTag, type Piece, type TagPiece } from '../../core/model/piece.js';
import { type Attributes, type FlatStyle, NO_ATTRIBUTES } from '../../core/model/style.js';
import type { Report } from '../../core/problems/report.js';
import { isObject, own, toList } from '../../core/support/objects.js';
import { flattenStyle } from '../../core/theme/flatten-style.js';
import { refusesScript } from '../../core/theme/links.js';
import { pickProperties } from '../../core/theme/merge-styles.js';
import type { HostGuard } from '../host-guard.js';
import { type CallSite, isBasicHtmlTag, isKnownTag, isNumbered } from './call-site.js';
import { valuesAmong } from './trans-call.js';

type Element = ReactElement<Record<string, unknown>>;

/** The details of how tags were typed that react-i18next depends on, and that pieces do not keep. */
interface Spelling {
  /** The names of the tags that are typed as `<x/>`. */
  readonly selfClosed: ReadonlySet<string>;
  /** The attribute names as typed, keyed by their lower case. */
  readonly attributes: ReadonlyMap<string, string>;
}

export const spellingOf = (text: string): Spelling => ({
  selfClosed: new Set(text.match(/(?<=<)[^\s<>/]+(?= ?\/>)/g)),
  attributes: new Map(text.match(/(?<=\s)[\w-]+(?==)/g)?.map((name) => [name.toLowerCase(), name])),
});

/** Whether an element keeps its own children, as it does when the translation's tag is empty. */
function keepsChildren({ name, children }: TagPiece, { props }: Element, isSelfClosed: boolean): boolean {
  if (props.i18nIsDynamicList) return true;
  // The only child of a `br` is its newline, so a `br` counts as empty.
  if (children.length && name !== 'br') return false;
  return (
    isSelfClosed ||
    (toList(props.children).every(isValidElement) && !Object.keys(valuesAmong(props.children)).length)
  );
}

/** The props that would make React throw, or would run a translator's text. */
const REFUSED = /^(style|children|dangerouslysetinnerhtml|srcdoc|ref|key|on.+)$/;
/** The other props that hold a URL. `href` and `src` were checked when the message was resolved. */
const ADDRESS = /^(to|action|formaction)$/;

/** A tag's attributes, as props for its element. */
function propsOf({ attributes }: TagPiece, spelling: Spelling, report: Report): Element['props'] {
  return Object.fromEntries(
    Object.entries(attributes)
      .filter(([name, value]) => !REFUSED.test(name) && !(ADDRESS.test(name) && refusesScript(value, report)))
      .map(([name, value]) => [
        name === 'class' ? 'className' : (spelling.attributes.get(name) ?? name),
        value,
      ]),
  );
}

/** Clones an element with more props, and without `i18nIsDynamicList`, which is meant for `Trans`. */
function withProps(element: Element, added: Element['props']): Element {
  if (!('i18nIsDynamicList' in element.props)) return cloneElement(element, added);
  const { i18nIsDynamicList: _, ...props } = element.props;
  return jsx(element.type as 'ul', { ...props, ...added }, element.key ?? undefined) as Element;
}

/** Tags of one name may stand for different elements, so `styles` is keyed by each tag's `attributes` object. */
export interface BoundText {
  readonly pieces: readonly Piece[];
  readonly styles: ReadonlyMap<Attributes, FlatStyle>;
}

const NAMELESS: TagPiece = { type: 'tag', name: '', attributes: NO_ATTRIBUTES, children: [] };

/** Matches each tag with its element. A numbered tag is an index into the children of its parent's element. */
export function bindTags(
  message: readonly Piece[],
  site: CallSite,
  spelling: Spelling,
  report: Report,
  refuses: HostGuard,
): BoundText {
  const styles = new Map<Attributes, FlatStyle>();

  function styled(tag: TagPiece, style: FlatStyle, children: readonly Piece[]): TagPiece {
    const attributes = { ...tag.attributes };
    styles.set(attributes, style);
    return { ...tag, attributes, children };
  }

  function bindElement(tag: TagPiece, element: Element): TagPiece {
    const isWhole = keepsChildren(tag, element, site.hasComponents && spelling.selfClosed.has(tag.name));
    const added = pickProperties(
      propsOf(tag, spelling, report),
      (name) => !(name in element.props) || site.replacesProps(),
    );
    const props = { ...added, ...(!isWhole && { children: undefined }) };
    const style = flattenStyle(withProps(element, props), () => []);
    // react-i18next only hands `url` on as a prop, where the renderer would load an image from it.
    const { url, ...others } = tag.attributes;
    const bound = url && refuses({ ...tag, attributes: { url } }) ? { ...tag, attributes: others } : tag;
    return styled(bound, style, isWhole ? [] : bindContent(tag.children, toList(element.props.children)));
  }

  /** Binds a numbered tag with no element. Old catalogs number texts and values too, as in `<1>{{name}}</1>`. */
  function bindNumber(tag: TagPiece, child: unknown): TagPiece {
    if (child && typeof child === 'string') return styled(tag, {}, [child]);
    const children = bindEach(tag.children, []);
    return isObject(child) ? styled(tag, {}, children) : { ...tag, children };
  }

  /** The second `<p>` is the second `p` sibling. If there is none, numbered tags inside index the siblings. */
  function bindName(tag: TagPiece, siblings: readonly unknown[], turn: number): TagPiece {
    const { name } = tag;
    if (name === 'br') return tag;
    const element = siblings.filter(
      (child): child is Element => isValidElement(child) && child.type === name,
    )[turn];
    const children = bindContent(tag.children, element ? toList(element.props.children) : siblings);
    const needsElement = isBasicHtmlTag(site, name) && !BUILT_IN_TAGS.has(name);
    return needsElement ? styled(tag, { as: name as ElementType }, children) : { ...tag, children };
  }

  function bindEach(pieces: readonly Piece[], siblings: readonly unknown[]): Piece[] {
    const turns = new Map<string, number>();
    return pieces.map((piece) => {
      if (!isTag(piece)) return piece;
      const { name } = piece;
      const child = (isNumbered(name) && siblings[+name]) || own(site.named, name);
      if (isValidElement<Element['props']>(child)) return bindElement(piece, child);
      // react-i18next gives no attributes to a tag that has no element.
      const tag =
        isKnownTag(site, name) && refuses(piece)
          ? { ...piece, attributes: NO_ATTRIBUTES, lostUrl: name === 'img' }
          : piece;
      if (isNumbered(name)) return bindNumber(tag, child);
      const turn = turns.get(name) ?? 0;
      turns.set(name, turn + 1);
      return bindName(tag, siblings, turn);
    });
  }

  function bindContent(pieces: readonly Piece[], siblings: readonly unknown[]): Piece[] {
    const bound = bindEach(pieces, siblings);
    const as = site.textWrapper;
    return as ? joinTexts(bound, (run) => styled(NAMELESS, { as }, run)) : bound;
  }

  const isPlain = !site.numbered.length && !site.hasComponents && !message.some(isTag);
  return { pieces: isPlain ? message : bindContent(message, site.numbered), styles };
}

/** Joins each run of texts and values between tags into one piece. */
function joinTexts(pieces: readonly Piece[], join: (run: Piece[]) => Piece): Piece[] {
  const groups: (TagPiece | Piece[])[] = [];
  for (const piece of pieces) {
    const last = groups.at(-1);
    if (isTag(piece)) groups.push(piece);
    else if (Array.isArray(last)) last.push(piece);
    else groups.push([piece]);
  }
  return groups.map((group) => (Array.isArray(group) ? join(group) : group));
}
