import type { SyntaxOptions } from '../../core/model/syntax.js';
import { type CompiledMessage, FORMAT_VERSION } from '../../core/model/template.js';
import { MAX_LENGTH, Refusal } from '../../core/problems/refusal.js';
import type { Feature, Parser } from '../../core/seams.js';
import { memoize } from '../../core/support/memoize.js';
import type { Writable } from '../../core/support/objects.js';
import { parseNodes } from './parse-message.js';

/**
 * The last reading of a message: one text is seldom read in two syntaxes.
 * It is the template itself, since on a large page each further object is a miss in the CPU's cache.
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

// A catalog's readings live as long as it does, so that no size of catalog outgrows the cache.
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

/** An i18next key as ICU. Its apostrophes are text, and it doubles its braces. */
const fromI18next = (key: string): string =>
  key.includes('{{') ? key.replaceAll("'", "''").replace(/\{\{-?([^{},]*)(?:,[^{}]*)?\}\}/g, '{$1}') : key;

const parseId: Parser['parseId'] = (id, { placeholders }, shape) => {
  for (const sentence of [id, fromI18next(id)]) {
    try {
      const template = parse(sentence, { placeholders, markup: 'none' }, shape);
      if (template.nodes.some((node) => typeof node !== 'string')) return template;
    } catch (error) {
      // An id need not be a message, so one that is not has no fault to report.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
};

/** The feature for messages that are given as strings, and not compiled. */
export const parser: Feature = { parser: { parse, parseId } };
