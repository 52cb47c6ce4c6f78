import type { ElementType } from 'react';
import { BUILT_IN_TAGS } from '../model/html.js';
import type { FlatStyle, Style, StyleObject } from '../model/style.js';
import { causeOf } from '../problems/report.js';
import { isComponent, isRenderable } from '../support/react-nodes.js';
import { isArray, isElement, isObject, mapValues, type Writable } from '../support/objects.js';
import { mergeStyles, pickProperties } from './merge-styles.js';

/** Gives the styles that a name has in a theme's `tags`, earliest first. */
export type NamedStyles = (name: string) => readonly Style[];

/** Normalizes any style. An invalid part is left out, and named in `fault`. `path` detects circular references. */
export function flattenStyle(
  style: Style | null | undefined,
  named: NamedStyles,
  path: readonly unknown[] = [],
): FlatStyle {
  if (!style) return {};
  const inner = (item: Style): FlatStyle => flattenStyle(item, named, [...path, style]);
  try {
    if (typeof style === 'string') {
      const styles = path.includes(style) ? [] : named(style);
      if (styles.length) return inner(styles);
      if (BUILT_IN_TAGS.has(style)) return { as: style as ElementType };
      return {
        fault:
          process.env.NODE_ENV === 'production' ? style : `"${style}" is not in the tags, or names itself`,
      };
    }
    if (path.includes(style))
      return { fault: process.env.NODE_ENV === 'production' ? 'extends' : 'it extends itself' };
    if (isComponent(style)) return { as: style };
    if (typeof style === 'function') return { wrap: style };
    if (isArray(style)) return style.map(inner).reduce((under, over) => mergeStyles(under, over), {});
    // The cascade must see an element's CSS. One that is still streaming from a server has no props yet.
    if (isElement(style))
      return { wrap: style, css: isObject(style.props?.style) ? style.props.style : undefined };
    return flattenObject(style as StyleObject, inner);
  } catch (error) {
    return { fault: causeOf(error) };
  }
}

/** A colour object or a `URL` stands for its text, as it does in JSX. */
function toPrintable(value: unknown): string | number | undefined {
  if (typeof value === 'string' || typeof value === 'number') return value;
  // oxlint-disable-next-line typescript/no-base-to-string -- ruled out by the condition
  return isObject(value) && value.toString !== Object.prototype.toString ? String(value) : undefined;
}

function isElementType(type: unknown): boolean {
  if (typeof type === 'string') return /^[a-z][\w:.-]*$/i.test(type);
  return typeof type === 'function' || isComponent(type) || type === Symbol.for('react.fragment');
}

/** Whether React can put these props on an element that holds a message's text. A component takes any. */
function areUsable(props: Record<string, unknown>, { as }: StyleObject): boolean {
  if (as && typeof as !== 'string') return true;
  const { style, children, dangerouslySetInnerHTML } = props;
  const isCss =
    isObject(style) && Object.values(style).every((value) => !value || toPrintable(value) !== undefined);
  const haveText = Object.values(props)
    .flat()
    .every((value) => !isObject(value) || 'toString' in value);
  return haveText && (style == null || isCss) && isRenderable(children) && dangerouslySetInnerHTML == null;
}

function flattenObject(style: StyleObject, inner: (style: Style) => FlatStyle): FlatStyle {
  const flat: Writable<FlatStyle> = {};
  let css: Record<string, unknown> | undefined;

  function addText(key: string, text: string | number | undefined): void {
    if (text === undefined)
      flat.fault = process.env.NODE_ENV === 'production' ? key : `"${key}" has a value that it cannot take`;
    else if (key === 'href' || key === 'className') flat[key] = `${text}`;
    else if (key === 'lang' || key === 'dir') flat.props = { ...flat.props, [key]: text };
    else (css ??= {})[key] = text;
  }

  for (const key of Object.keys(style)) {
    const value: unknown = style[key as keyof StyleObject];
    if (value == null || value === false || key === 'select' || key === 'extends') continue;
    if (key === 'mapText') flat.mapText = style.mapText;
    else if (key === 'format') flat.format = style.format;
    else if (key === 'parts') flat.parts = mapValues(style.parts!, inner);
    else if (key === 'href' && typeof value === 'function') flat.href = style.href;
    else if (key === 'as' && isElementType(value)) flat.as = style.as;
    else if (key === 'props' && isObject(value) && areUsable(value, style))
      flat.props = { ...flat.props, ...value };
    else addText(key, key === 'as' || key === 'props' ? undefined : toPrintable(value));
  }
  if (css) flat.css = css;
  return style.extends ? mergeStyles(inner(style.extends), flat) : flat;
}

const isForParagraphs = (property: string): boolean =>
  /^(textAlign|textIndent|margin(Top|Bottom|Block)|paddingInline[SE])/.test(property);

/** For `base`, a rule or `.style()`: also moves to `paragraph` the properties that have no effect on an inline span. */
export function flattenTextStyle(given: Style | null | undefined, named: NamedStyles): FlatStyle {
  const style = flattenStyle(given, named);
  const paragraph = pickProperties(style.css, isForParagraphs);
  return paragraph
    ? { ...style, paragraph, css: pickProperties(style.css, (name) => !isForParagraphs(name)) }
    : style;
}
