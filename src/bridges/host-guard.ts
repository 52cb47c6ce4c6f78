// A bridge gives translators no new power: where the library showed a link or an image as text, a translation
// may lead only to a host that the app has chosen.

import { mapNodes, type NonTextNode } from '../catalogs/model/map-nodes.js';
import { isCompiled } from '../core/look-up/find-entry.js';
import type { Defaults } from '../core/look-up/options.js';
import { isTag, type TagPiece } from '../core/model/piece.js';
import type { TemplateNode } from '../core/model/template.js';
import { RichTextError } from '../core/problems/problem.js';
import { Refusal } from '../core/problems/refusal.js';
import { attempt, toProblem, warnOf } from '../core/problems/report.js';
import { resolve } from '../core/resolve/resolve.js';
import { styleAmongValues } from '../core/resolve/values.js';
import type { Context } from '../core/seams.js';
import { isArray } from '../core/support/objects.js';
import { resolveStyle } from '../core/theme/compile-theme.js';
import { imageNamed } from '../core/theme/style-of.js';
import { makesElement } from '../core/theme/merge-styles.js';

/** Tells whether a tag leads to a host that the app has not allowed, and reports `unsafe-url` if so. */
export type HostGuard = (tag: TagPiece) => boolean;

// `https:x` is relative on an https page alone, so the stand-in page has a scheme that no link may have.
const PAGE_HOST = 'page.invalid';
const PAGE = `ftp://${PAGE_HOST}/`;

const ignore = (): void => {};

/** The hosts that a URL leads to, as a browser reads it. A relative URL has none. */
function hostsOf(address: string): string[] {
  try {
    const { protocol, host, href } = new URL(address, PAGE);
    if (host) return host === PAGE_HOST ? [] : [host];
    if (protocol !== 'mailto:') return [href];
    const domains = decodeURIComponent(href).match(/(?<=@)[^\s@,;?&]+/g);
    return domains?.map((domain) => domain.toLowerCase()) ?? [];
  } catch {
    // A browser may read a URL that this runtime cannot.
    return [address];
  }
}

/** The URLs that the renderer would take from a tag. */
const addressesOf = ({ name, attributes: { href, src, url } }: TagPiece): string[] =>
  [href, src, name === 'img' ? url : undefined].filter((address) => address !== undefined);

/** Whether the call site or the theme allows a tag's URL, by an element or by any style for `a` or `img`. */
function isProvidedFor({ name, attributes }: TagPiece, address: string, { theme, values }: Context): boolean {
  if (styleAmongValues(name, values) || makesElement(theme.tag(name, attributes, ignore))) return true;
  if ((name === 'a' || name === 'img') && theme.tags[name]) return true;
  if (name === 'img') {
    const image = attributes.name ?? attributes.named;
    return !!image && !!attempt(ignore, image, () => imageNamed(theme, image));
  }
  const isLink = address === attributes.href && address !== attributes.src;
  return isLink && !!resolveStyle(theme, ignore, 'link', ({ link }) => link?.(address));
}

/** The core's advice for `unsafe-url` is about schemes, so this problem has advice of its own. */
function reportHost({ name }: TagPiece, address: string, context: Context): void {
  const { strict, onProblem }: Defaults = context.options;
  const problem = toProblem('unsafe-url', address, context.id, context.textLocale.tag);
  if (process.env.NODE_ENV !== 'production') {
    const inTheme = name === 'img' ? "name the image in the theme's `images`" : 'give the theme a `link`';
    problem.message =
      `In "${context.id}": The URL "${address.slice(0, 200)}" was dropped, because the source text does not lead to its host. ` +
      `To allow it, give <${name}> an element at the call site or in \`tags\`, or ${inTheme}.`;
  }
  if (strict) throw new RichTextError(problem);
  if (onProblem) onProblem(problem);
  else if (process.env.NODE_ENV !== 'production') warnOf(problem);
}

/** Makes the guard for one message. `sourceTags` gives the source text's tags, and is called only if needed. */
export function guardHosts(context: Context, sourceTags: () => readonly TagPiece[]): HostGuard {
  let sourceHosts: ReadonlySet<string> | undefined;
  const isInSource = (host: string): boolean =>
    (sourceHosts ??= new Set(sourceTags().flatMap(addressesOf).flatMap(hostsOf))).has(host);

  return (tag) => {
    const refused = addressesOf(tag).find(
      (address) => !hostsOf(address).every(isInSource) && !isProvidedFor(tag, address, context),
    );
    if (refused !== undefined) reportHost(tag, refused, context);
    return refused !== undefined;
  };
}

/** A message's template nodes, or none if the message cannot be parsed. */
function nodesOf(message: unknown, { features, options, values }: Context): readonly TemplateNode[] {
  if (typeof message !== 'string') return isCompiled(message) ? message.nodes : [];
  const syntax: Defaults = options;
  try {
    return features.parser?.parse(message, syntax, isArray(values) ? 'array' : 'object').nodes ?? [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Replaces `#`, which has no number outside its plural, with a stray closing tag, which resolves to nothing. */
const withoutPound = (node: NonTextNode): NonTextNode =>
  node.type === 'pound' ? { type: 'stray', source: '#' } : node;

/** The tags of a source text, with values put in. Every plural case counts, since languages pick different ones. */
export function tagsOfSource(message: unknown, context: Context): TagPiece[] {
  const openers: TemplateNode[] = [];
  mapNodes(nodesOf(message, context), (node) => {
    if ('attributes' in node)
      openers.push({ type: 'tag', name: node.name, attributes: node.attributes, children: [] });
    return node;
  });
  return resolve(mapNodes(openers, withoutPound), { ...context, report: ignore }).filter(isTag);
}
