import { isSafeUrl } from '../model/html.js';
import type { FlatStyle } from '../model/style.js';
import { attempt, type Report } from '../problems/report.js';
import { pickProperties } from './merge-styles.js';

type Props = Readonly<Record<string, unknown>> | undefined;

/** The URL in an element's props: `href`, or a router's `to`. */
export const addressIn = (props: Props): unknown => props?.href ?? props?.to;

export const propsOf = ({ wrap }: FlatStyle): Props => (typeof wrap === 'object' ? wrap.props : undefined);

/** Whether a style makes a link, as far as can be seen without running a user's code. */
export function makesLink(style: FlatStyle | undefined): boolean {
  if (!style) return false;
  if (style.href || addressIn(style.props)) return true;
  return typeof style.wrap === 'object' && (style.wrap.type === 'a' || !!addressIn(style.wrap.props));
}

/** A link's style without the link. A user's element or component is replaced by a span. */
export function withoutLink(link: FlatStyle): FlatStyle {
  const { href: _, wrap, as, props, ...style } = link;
  const rest = { ...style, props: pickProperties(props, (name) => !/^(href|to|target|rel)$/.test(name)) };
  if (typeof as === 'string' && as !== 'a') return { ...rest, as };
  return wrap || as ? { ...rest, as: 'span' } : rest;
}

/**
 * Whether a URL is a script, which is then reported. Unlike `isSafeUrl`, this allows an app's own schemes, because a
 * developer's function chose the URL. A script can only have come from a message's text.
 */
export function refusesScript(address: unknown, report: Report): boolean {
  const isScript =
    typeof address === 'string' && /^(javascript|vbscript|data):/i.test(address.replace(/[\s\p{C}]/gu, ''));
  if (isScript) report('unsafe-url', address);
  return isScript;
}

export function withoutScript(style: FlatStyle, report: Report): FlatStyle {
  const addresses = [style.href, addressIn(style.props), addressIn(propsOf(style))];
  return addresses.some((address) => refusesScript(address, report)) ? withoutLink(style) : style;
}

/** Calls an `href` that is a function, and checks the URL: it is made from the text, which may come from a user. */
export function withAddress(style: FlatStyle, text: string, report: Report): FlatStyle {
  if (typeof style.href !== 'function') return style;
  const { href: toAddress, ...rest } = style;
  const href = attempt(report, 'href', () => String(toAddress(text) ?? ''));
  if (!href) return rest;
  if (isSafeUrl(href)) return { ...rest, href };
  report('unsafe-url', href);
  return rest;
}
