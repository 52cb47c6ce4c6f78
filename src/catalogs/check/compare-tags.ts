import { isSafeUrl, isUrlAttribute } from '../../core/model/html.js';
import type { Opener } from '../../core/model/template.js';
import { explain } from '../../core/problems/explain.js';
import type { Outline } from './outline.js';
import { type TextComparison, error, type TextProblem, warning } from './text-check.js';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** A translation may add or drop these freely: line breaks, raised endings as in 1<sup>er</sup>, ruby and direction. */
const LANGUAGE_TAGS = /* @__PURE__ */ setOf('br wbr sup ruby rt rp bdi');

/** A translation may add these, as its typography asks for a title or a foreign word. */
const TYPOGRAPHY_TAGS = /* @__PURE__ */ setOf('i em q abbr sub small span');

/** Adding one of these is only a warning: it renders without a theme, but changes the text's look. */
const STYLING_TAGS = /* @__PURE__ */ setOf('b strong u s strike del ins code kbd mark big font');

function emptyTagsIn({ openers }: Outline): Set<string> {
  const empty = openers.filter(
    (tag) => tag.type === 'tag' && tag.children.every((child) => typeof child === 'string' && !child.trim()),
  );
  return new Set(empty.map(({ name }) => name));
}

/** Reports a tag that lost its text. A link with no text cannot be clicked. */
export function* compareTagTexts({ translation, source }: TextComparison): Generator<TextProblem> {
  const emptyInSource = emptyTagsIn(source);
  for (const tag of emptyTagsIn(translation)) {
    if (source.tags.has(tag) && !emptyInSource.has(tag))
      yield warning(
        'missing-tag',
        `<${tag}> holds text in the source, and none here. Move its words inside.`,
      );
  }
}

/** Reports the tags that a translation added or lost. */
export function* compareTags({
  translation,
  source,
  expected,
  passingOf,
}: TextComparison): Generator<TextProblem> {
  for (const tag of translation.tags) {
    if (
      [source.tags, source.unclosedCustomTags, LANGUAGE_TAGS, TYPOGRAPHY_TAGS].some((tags) => tags.has(tag))
    )
      continue;
    const toProblem = STYLING_TAGS.has(tag) || passingOf(tag) === 'passed' ? warning : error;
    yield toProblem(
      'extra-tag',
      `The source has no <${tag}>. Use the source's tags, with their names untranslated.`,
    );
  }
  for (const tag of expected.tags) {
    if (translation.tags.has(tag) || LANGUAGE_TAGS.has(tag)) continue;
    yield translation.unclosedCustomTags.has(tag)
      ? warning('unbalanced-tag', explain('unbalanced-tag', `<${tag}>`))
      : warning('missing-tag', `The source has <${tag}>, and this text does not. Put it back.`);
  }
}

const OWN_SITE = "the app's own site";
const FROM_VALUE = 'an address from a value';
/** Stands for a placeholder inside an address, and is valid in a host. */
const VALUE = '_value_';
const OWN_HOST = 'app.invalid';

/** A tag's URL or an image's name, with `VALUE` for each placeholder. Empty where the tag has neither. */
function addressOf({ name, attributes = {} }: Opener): string {
  const isAddress = (key: string): boolean => isUrlAttribute(key) || (name === 'img' && /^named?$/.test(key));
  const [, nodes = []] = Object.entries(attributes).find(([key]) => isAddress(key)) ?? [];
  return nodes
    .map((node) => (typeof node === 'string' ? node : VALUE))
    .join('')
    .trim();
}

/** Where an address leads, in words: a host, a mail domain, or a scheme such as `tel:`. */
function destinationOf(address: string): string {
  if (address.startsWith(VALUE)) return FROM_VALUE;
  const page = `https://${OWN_HOST}`;
  if (!URL.canParse(address, page)) return `"${address}", which is not a URL`;
  const url = new URL(address, page);
  if (url.host) return url.host === OWN_HOST ? OWN_SITE : url.host;
  return url.protocol + (/@[^@]*$/.exec(url.pathname)?.[0].toLowerCase() ?? '');
}

/**
 * Whether two hosts are one site. A subdomain for the locale counts: `de.example.org` for `en.example.org` or
 * `example.org`.
 */
function isSameSite(host: string, original: string, locale: string): boolean {
  const site = host.replace(/^www\./, '');
  const originalSite = original.replace(/^www\./, '');
  const [, language, domain] = /^([a-z]+)(?:-[a-z]+)?\.(.+\..+)$/.exec(site) ?? [];
  if (site === originalSite) return true;
  return (
    language === locale.split('-')[0] &&
    [originalSite, originalSite.replace(/^[a-z]{2}(-[a-z]+)?\./, '')].includes(domain!)
  );
}

/** Reports a link or an image that lost its address, or leads to another host than in the source. */
export function* compareLinks({ translation, source, locale }: TextComparison): Generator<TextProblem> {
  const addresses = source.openers.map(addressOf).filter(Boolean);
  const destinations = [...new Set(addresses.map(destinationOf))];
  const withoutAddress = new Set(source.openers.filter((tag) => !addressOf(tag)).map(({ name }) => name));
  // A tag that the source lacks is reported as `extra-tag`, and an unsafe URL as `unsafe-url`.
  for (const tag of translation.openers.filter(({ name }) => source.tags.has(name))) {
    const address = addressOf(tag);
    if (!address) {
      if (!withoutAddress.has(tag.name) && addresses.length)
        yield warning('changed-link', `<${tag.name}> has lost its address. Copy the source's attributes.`);
      continue;
    }
    const destination = destinationOf(address);
    const isKept = destinations.length
      ? destinations.some((original) => isSameSite(destination, original, locale))
      : destination === OWN_SITE;
    if (isKept || !isSafeUrl(address)) continue;
    const original = destinations.length ? `leads to ${destinations.join(' and ')}` : 'has no address';
    yield warning(
      'changed-link',
      `<${tag.name}> leads to ${destination}, but the source ${original}. Check that this is intended.`,
    );
  }
}
