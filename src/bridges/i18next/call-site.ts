import type { ReactOptions } from 'i18next';
import { cloneElement, type ElementType, isValidElement, type ReactElement } from 'react';
import { BUILT_IN_TAGS } from '../../core/model/html.js';
import { isTag, type Piece, type TagPiece } from '../../core/model/piece.js';
import type { Attributes, FlatStyle } from '../../core/model/style.js';
import type { Report } from '../../core/problems/report.js';
import { isArray, isObject, own, toList } from '../../core/support/objects.js';
import { flattenStyle } from '../../core/theme/flatten-style.js';
import { refusesScript } from '../../core/theme/links.js';
import { type CallProps, valuesAmong } from './trans-call.js';

type Element = ReactElement<Record<string, unknown>>;

/** What the tags of one `Trans` stand for. */
export interface CallSite {
  /** What the numbers of the outermost tags count. */
  readonly numbered: readonly unknown[];
  readonly named: Readonly<Record<string, unknown>> | undefined;
  readonly hasComponents: boolean;
  /** The HTML tags that need no element. */
  readonly kept: readonly string[];
  /** The element to put around each text. */
  readonly textWrapper: ElementType | undefined;
}

const isNumbered = (name: string): boolean => /^\d+$/.test(name);

export function callSiteOf({ children, components: given }: CallProps, options: ReactOptions): CallSite {
  const defaults: object | undefined = options.transDefaultProps?.components;
  const components = defaults ? { ...defaults, ...given } : given;
  const named = isArray(components) ? undefined : (components as CallSite['named']);
  const countsChildren = !Object.keys(components ?? {}).some(isNumbered);
  return {
    numbered: isArray(components) ? components : toList(countsChildren ? children : undefined),
    named,
    hasComponents: !!components,
    kept: (options.transSupportBasicHtmlNodes && options.transKeepBasicHtmlNodesFor) || [],
    textWrapper: (options.transWrapTextNodes || undefined) as ElementType | undefined,
  };
}

export const knows = ({ named, kept }: CallSite, name: string): boolean =>
  isNumbered(name) || !!own(named, name) || kept.includes(name);

/** The props that would make React throw, or run a translator's text. */
const REFUSED_PROP = /^(style|children|dangerouslySetInnerHTML|srcDoc|ref|key|on.+)$/i;

/** A tag's attributes as its element's props. The markup has put their names in lower case, so `text` spells them. */
function propsOf(attributes: Attributes, text: string, report: Report): Record<string, string> {
  const props: Record<string, string> = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (REFUSED_PROP.test(name) || (/^(to|(form)?action)$/.test(name) && refusesScript(value, report)))
      continue;
    const spelling = text.match(/[\w-]+(?==)/g)?.find((word) => word.toLowerCase() === name) ?? name;
    props[name === 'class' ? 'className' : spelling] = value;
  }
  return props;
}

/**
 * Gives each tag the element that it stands for. Two tags of one name may stand for two elements,
 * so each gets an `attributes` object of its own, by which `styles` knows it.
 */
export function bindTags(
  message: readonly Piece[],
  site: CallSite,
  text: string,
  styles: Map<Attributes, FlatStyle>,
  report: Report,
): Piece[] {
  function styled(tag: TagPiece, style: FlatStyle, children: readonly Piece[]): TagPiece {
    const attributes = { ...tag.attributes };
    styles.set(attributes, style);
    return { ...tag, attributes, children };
  }

  /** An element keeps its own children where the translation has no words for them. */
  function keepsChildren({ name, children }: TagPiece, { props }: Element): boolean {
    if (props.i18nIsDynamicList) return true;
    if (children.length && name !== 'br') return false;
    if (site.hasComponents && (text.includes(`<${name}/>`) || text.includes(`<${name} />`))) return true;
    return toList(props.children).every(isValidElement) && !Object.keys(valuesAmong(props.children)).length;
  }

  function bindElement(tag: TagPiece, element: Element): TagPiece {
    const isWhole = keepsChildren(tag, element);
    const props: Record<string, unknown> = propsOf(tag.attributes, text, report);
    if ('i18nIsDynamicList' in element.props) props.i18nIsDynamicList = undefined;
    if (!isWhole && 'children' in element.props) props.children = undefined;
    const style = flattenStyle(cloneElement(element, props), () => []);
    return styled(tag, style, isWhole ? [] : bind(tag.children, toList(element.props.children)));
  }

  function bindTag(tag: TagPiece, siblings: readonly unknown[], earlier: Map<string, number>): TagPiece {
    const { name, children } = tag;
    const target = (isNumbered(name) && siblings[+name]) || own(site.named, name);
    if (isValidElement(target)) return bindElement(tag, target as Element);
    // An old catalog numbers its texts and values too, as in `<1>{{name}}</1>`.
    if (typeof target === 'string') return styled(tag, {}, [target]);
    if (isObject(target)) return styled(tag, {}, children);
    if (isNumbered(name)) return tag;

    // Inside the second `<p>`, numbers count the children of the second `<p>` element.
    const turn = earlier.get(name) ?? 0;
    earlier.set(name, turn + 1);
    const twin = siblings.filter(
      (sibling): sibling is Element => isValidElement(sibling) && sibling.type === name,
    )[turn];
    const content = name === 'br' ? children : bind(children, twin ? toList(twin.props.children) : siblings);
    return { ...tag, children: content };
  }

  function wrapTexts(pieces: readonly Piece[], as: ElementType): Piece[] {
    const wrapped: Piece[] = [];
    let run: Piece[] | undefined;
    for (const piece of pieces) {
      if (isTag(piece)) {
        wrapped.push(piece);
        run = undefined;
      } else if (run) run.push(piece);
      else
        wrapped.push(
          styled({ type: 'tag', name: '', attributes: {}, children: [] }, { as }, (run = [piece])),
        );
    }
    return wrapped;
  }

  function bind(pieces: readonly Piece[], siblings: readonly unknown[]): Piece[] {
    const earlier = new Map<string, number>();
    const bound = pieces.map((piece) => (isTag(piece) ? bindTag(piece, siblings, earlier) : piece));
    return site.textWrapper ? wrapTexts(bound, site.textWrapper) : bound;
  }

  const isBare = !site.numbered.length && !site.hasComponents && !message.some(isTag);
  return isBare ? [...message] : bind(message, site.numbered);
}

/** The style of a tag that `bindTags` has not seen to, if the call site knows its name. */
export function styleByName({ named, kept }: CallSite, name: string): FlatStyle | undefined {
  if (own(named, name)) return {};
  return kept.includes(name) && !BUILT_IN_TAGS.has(name) ? { as: name as ElementType } : undefined;
}
