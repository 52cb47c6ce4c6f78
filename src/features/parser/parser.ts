import type { SyntaxOptions } from '../../core/model/syntax.js';
import { type CompiledMessage, FORMAT_VERSION } from '../../core/model/template.js';
import { MAX_LENGTH, Refusal } from '../../core/problems/refusal.js';
import type { Feature, Parser } from '../../core/seams.js';
import { memoize } from '../../core/support/memoize.js';
import type { Writable } from '../../core/support/objects.js';
import { parseNodes } from './parse-message.js';

/**
 * The last parse of a source string. One slot is enough, since a text is seldom parsed in two syntaxes. The entry is
 * the template itself, because on a large page each further object costs a CPU cache miss.
 */
interface CachedParse extends Writable<CompiledMessage> {
  markup: SyntaxOptions['markup'];
  placeholders: string | undefined;
  refusal: Refusal | undefined;
}

const emptyParse = (): CachedParse => ({
  version: FORMAT_VERSION,
  nodes: [],
  markup: undefined,
  placeholders: undefined,
  refusal: undefined,
});

const sharedCache = /* @__PURE__ */ memoize(emptyParse, 3 * MAX_LENGTH);

// Each catalog has its own cache, which lives as long as the catalog, so that a large catalog cannot thrash the shared
// one.
const catalogCaches = new WeakMap<object, (source: string) => CachedParse>();

function cacheOf(catalog: object): (source: string) => CachedParse {
  let cache = catalogCaches.get(catalog);
  if (!cache) catalogCaches.set(catalog, (cache = memoize(emptyParse, 50 * MAX_LENGTH)));
  return cache;
}

const parse: Parser['parse'] = (source, options, shape, catalog) => {
  const cached = (catalog ? cacheOf(catalog) : sharedCache)(source);
  const placeholders = options.placeholders ?? shape;
  if (cached.placeholders !== placeholders || cached.markup !== options.markup) {
    try {
      cached.nodes = parseNodes(source, options, shape);
      cached.refusal = undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      cached.refusal = error;
    }
    cached.placeholders = placeholders;
    cached.markup = options.markup;
  }
  if (cached.refusal) throw cached.refusal;
  return cached;
};

/** Rewrites an i18next key as ICU: `{{name}}` becomes `{name}`, and apostrophes are escaped. */
const fromI18next = (key: string): string =>
  key.includes('{{') ? key.replaceAll("'", "''").replace(/\{\{-?([^{},]*)(?:,[^{}]*)?\}\}/g, '{$1}') : key;

const parseId: Parser['parseId'] = (id, { placeholders }, shape) => {
  for (const sentence of [id, fromI18next(id)]) {
    try {
      const template = parse(sentence, { placeholders, markup: 'none' }, shape);
      if (template.nodes.some((node) => typeof node !== 'string')) return template;
    } catch (error) {
      // An id need not be a valid message, so a parse error is not reported.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
};

/** The feature for messages that are given as strings, and not compiled. */
export const parser: Feature = { parser: { parse, parseId } };
