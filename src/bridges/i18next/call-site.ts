import type { i18n as I18n, ReactOptions } from 'i18next';
import type { ElementType } from 'react';
import { getDefaults } from 'react-i18next';
import { isArray, own, toList } from '../../core/support/objects.js';
import { attributesReplaceProps, type CallProps } from './trans-call.js';

/** What the tags of one `Trans` stand for. */
export interface CallSite {
  /** The elements that the outermost numbered tags are indexes into. */
  readonly numbered: readonly unknown[];
  readonly named: Readonly<Record<string, unknown>> | undefined;
  readonly hasComponents: boolean;
  /** The tags of `transKeepBasicHtmlNodesFor`, which need no component while `hasBuiltInTags` is set. */
  readonly basic: readonly string[];
  /** Whether the kit's built-in tags are on, which goes by `transSupportBasicHtmlNodes`. */
  readonly hasBuiltInTags: boolean;
  /** Whether a tag's attributes replace its element's own props. */
  readonly replacesProps: () => boolean;
  /** The element to put around each text. */
  readonly textWrapper: ElementType | undefined;
}

export const isNumbered = (name: string): boolean => /^\d+$/.test(name);

export function callSiteOf({ children, components: given }: CallProps, i18n: I18n): CallSite {
  const options: ReactOptions = { ...getDefaults(), ...i18n.options.react };
  const defaults: object | undefined = options.transDefaultProps?.components;
  const components = defaults ? { ...defaults, ...given } : given;
  const countsChildren = !Object.keys(components ?? {}).some(isNumbered);
  return {
    numbered: isArray(components) ? components : toList(countsChildren ? children : undefined),
    named: isArray(components) ? undefined : (components as CallSite['named']),
    hasComponents: !!components,
    basic: options.transKeepBasicHtmlNodesFor || [],
    hasBuiltInTags: !!options.transSupportBasicHtmlNodes,
    replacesProps: () => attributesReplaceProps(i18n),
    textWrapper: (options.transWrapTextNodes || undefined) as ElementType | undefined,
  };
}

/** Whether react-i18next would make an HTML element of a tag by itself. */
export const isBasicHtmlTag = ({ basic, hasBuiltInTags }: CallSite, name: string): boolean =>
  hasBuiltInTags && basic.includes(name);

/** Whether react-i18next would read a name as a tag, and not as text. */
export const isKnownTag = (site: CallSite, name: string): boolean =>
  isNumbered(name) || !!own(site.named, name) || isBasicHtmlTag(site, name);
