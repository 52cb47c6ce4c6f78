import type { FlatStyle } from '../model/style.js';
import { isObject, mapValues } from '../support/objects.js';

type Properties = Readonly<Record<string, unknown>>;

export function mergeRecords<T extends object>(under: T | undefined, over: T | undefined): T | undefined {
  return under && over ? { ...under, ...over } : (under ?? over);
}

export const joinClasses = (...names: unknown[]): string | undefined =>
  names.filter(Boolean).join(' ') || undefined;

/** The properties whose names pass a test, or `undefined` if none does. */
export function pickProperties(
  properties: Properties | undefined,
  test: (name: string) => boolean,
): Properties | undefined {
  let picked: Record<string, unknown> | undefined;
  for (const name in properties) if (test(name)) (picked ??= {})[name] = properties[name];
  return picked;
}

/** Merges CSS, and orders the keys so that a later `margin` overrides an earlier `marginTop`, and the reverse. */
function mergeCss(under: Properties | undefined, over: Properties | undefined): Properties | undefined {
  if (!under || !over) return under ?? over;
  const names = Object.keys(under);
  const overlaps = (name: string): boolean =>
    names.some((other) => other !== name && (other.startsWith(name) || name.startsWith(other)));
  return { ...pickProperties(under, (name) => !(name in over && overlaps(name))), ...over };
}

/** Removes a user's element from a style, along with the CSS that came from that element's `style` prop. */
function withoutElement({ wrap, ...style }: FlatStyle): FlatStyle {
  const own = typeof wrap === 'object' ? wrap.props?.style : undefined;
  if (!isObject(own)) return style;
  return { ...style, css: pickProperties(style.css, (name) => own[name] !== style.css![name]) };
}

/** Later wins, property by property. Class names add up. */
export function mergeStyles(under: FlatStyle | undefined, over: FlatStyle): FlatStyle;
export function mergeStyles(under: FlatStyle | undefined, over: FlatStyle | undefined): FlatStyle | undefined;
export function mergeStyles(
  under: FlatStyle | undefined,
  over: FlatStyle | undefined,
): FlatStyle | undefined {
  if (!under || !over) return under ?? over;
  const kept = under.wrap && (over.wrap || over.as) ? withoutElement(under) : under;
  const parts = over.parts && mapValues(over.parts, (style, name) => mergeStyles(kept.parts?.[name], style));
  return {
    ...kept,
    ...over,
    wrap: over.wrap ?? kept.wrap,
    css: mergeCss(kept.css, over.css),
    paragraph: mergeRecords(kept.paragraph, over.paragraph),
    props: mergeRecords(kept.props, over.props),
    parts: mergeRecords(kept.parts, parts),
    className: joinClasses(kept.className, over.className),
  };
}

/** Merges a tag's style over an earlier theme's. A function makes its own element, so the class and props go. */
export function overrideStyle(under: FlatStyle | undefined, over: FlatStyle): FlatStyle {
  const replacesElement = under && typeof over.wrap === 'function';
  return mergeStyles(replacesElement ? { ...under, className: undefined, props: undefined } : under, over);
}

export const formatsValues = (style: FlatStyle): boolean => !!(style.format || style.parts);

export const changesText = (style: FlatStyle): boolean => !!style.mapText || formatsValues(style);

export const makesElement = (style: FlatStyle | undefined): boolean =>
  !!style && !!(style.href || style.as || style.wrap);

/** Whether a style has anything for an element to carry. */
export const hasElement = (style: FlatStyle | undefined): boolean =>
  !!style && !!(style.wrap || style.css || style.className || style.props);

/** Whether a style renders through a user's component or function, which may hold state and may ignore CSS. */
export function isUsersOwn(style: FlatStyle | undefined): boolean {
  const type = typeof style?.wrap === 'object' ? style.wrap.type : (style?.wrap ?? style?.as);
  return !!type && typeof type !== 'string';
}
