import { BUILT_IN_TAGS } from '../model/html.js';
import { classesOf, type Container, isTag, type Piece, type TagPiece, textOf } from '../model/piece.js';
import { type CompiledTheme, type FlatStyle, type Image, NO_ATTRIBUTES } from '../model/style.js';
import { styled, type Styled } from '../model/styled-node.js';
import { attempt } from '../problems/report.js';
import { styleAmongValues } from '../resolve/values.js';
import type { Context } from '../seams.js';
import { isElement, own } from '../support/objects.js';
import { askStack, namesIn, resolveStyle } from './compile-theme.js';
import { flattenStyle } from './flatten-style.js';
import { makesLink, propsOf, withAddress } from './links.js';
import { mergeStyles, overrideStyle, pickProperties } from './merge-styles.js';

// A server render does not escape CSS values, so a colour must not be able to end its declaration.
const COLOR = /^(#?\w+|\w+\([\w ,.%/-]*\))$/;

/** The style that the theme gives a tag, an argument or a part, before any rule or styled range applies. */
export function styleOf(piece: Container, context: Context): FlatStyle | undefined {
  if (piece.type === 'argument') return context.theme.arg(piece.name);
  if (piece.type === 'part')
    return piece.argument === undefined
      ? undefined
      : own(context.theme.arg(piece.argument)?.parts, piece.name);
  let style = context.theme.tag(piece.name, piece.attributes, context.report);
  const given = styleAmongValues(piece.name, context.values);
  if (given) style = overrideStyle(style, given);
  return piece.attributes === NO_ATTRIBUTES ? style : withAttributes(piece, style, context);
}

function withAttributes(
  tag: TagPiece,
  tagStyle: FlatStyle | undefined,
  { theme, report }: Context,
): FlatStyle | undefined {
  const { name, attributes } = tag;
  let style = tagStyle;
  for (const className of classesOf(tag)) style = mergeStyles(style, theme.classes[className]);
  if (theme.hasResolvers)
    style = mergeStyles(
      style,
      resolveStyle(theme, report, name, (given) => given.resolveAttributes?.(name, attributes)),
    );
  const { color } = attributes;
  const takesColor = color && COLOR.test(color) && (style || BUILT_IN_TAGS.has(name));
  return takesColor ? mergeStyles({ css: { color } }, style) : style;
}

/** The URL that a tag's `href` gives its element. It counts on `a`, and on a styled tag that is not built in. */
export function addressOf(piece: Container | undefined, style: FlatStyle | undefined): string | undefined {
  if (!isTag(piece) || piece.attributes.href === undefined) return undefined;
  return piece.name === 'a' || (style && !BUILT_IN_TAGS.has(piece.name)) ? piece.attributes.href : undefined;
}

/** Whether an element is a link, by its style or by its tag's own address. */
export const isLink = ({ piece, style }: Pick<Styled, 'piece' | 'style'>): boolean =>
  makesLink(style) || addressOf(piece, style) !== undefined;

/** Merges the theme's `link` style under the style of a link. An `href` function must have been called already. */
export function withThemeLink(
  piece: Container | undefined,
  style: FlatStyle | undefined,
  { theme, report }: Context,
): FlatStyle | undefined {
  if (!theme.hasResolvers) return style;
  // The theme's `link` applies to a user's own `<a>`, but not to their router's link component.
  const ownProps = typeof style?.wrap === 'object' && style.wrap.type === 'a' ? style.wrap.props : undefined;
  const href = style?.href ?? (style?.as === 'a' ? style.props : ownProps)?.href ?? addressOf(piece, style);
  if (typeof href !== 'string') return style;
  const link = resolveStyle(theme, report, 'link', (given) => given.link?.(href));
  if (!link) return style;
  const props = pickProperties(link.props, (name) => ownProps?.[name] === undefined);
  const merged = mergeStyles({ ...link, props }, style ?? {});
  if (merged.wrap !== link.wrap) return merged;
  // The theme's `link` made the element from this URL, so the URL that it chose is kept.
  if (typeof link.wrap === 'function') return { ...merged, href: undefined };
  return { ...merged, href: link.href ?? (propsOf(link)?.href as string | undefined) ?? href };
}

/** A style with its `href` function called and the theme's `link` applied, for content that skips the cascade. */
export function withResolvedLink(
  style: FlatStyle | undefined,
  piece: Container | undefined,
  content: readonly Piece[],
  context: Context,
): FlatStyle | undefined {
  const addressed =
    typeof style?.href === 'function' ? withAddress(style, textOf(content), context.report) : style;
  return withThemeLink(piece, addressed, context);
}

/** Styles a container straight from the theme, for a message that skips the cascade. */
export const styleFromTheme = (piece: Container, context: Context): Styled =>
  styled(withResolvedLink(styleOf(piece, context), piece, piece.children, context), piece.children, piece);

export const imageNamed = (theme: CompiledTheme, name: string): Image | undefined =>
  askStack(theme, name, ({ images }) => (typeof images === 'function' ? images(name) : own(images, name)));

/** The style that shows an `<img>` from the theme's `images`, if they have it. */
export function themedImage({ attributes }: TagPiece, { theme, report }: Context): FlatStyle | undefined {
  const name = attributes.name ?? attributes.named;
  const image = name && attempt(report, name, () => imageNamed(theme, name));
  if (isElement(image)) return flattenStyle(image, namesIn(theme.stack));
  return image && typeof image === 'string' ? { props: { src: image } } : undefined;
}
