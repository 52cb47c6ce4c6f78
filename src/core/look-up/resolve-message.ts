import type { LocaleInfo } from '../locale/locale-info.js';
import type { ValuesShape } from '../model/syntax.js';
import { type CompiledMessage, FORMAT_VERSION } from '../model/template.js';
import { areNodes, checkVersion } from '../model/version.js';
import { Refusal } from '../problems/refusal.js';
import { resolve } from '../resolve/resolve.js';
import { type Context, type Parser, RESOLVE, type Resolved } from '../seams.js';
import { isArray, isObject } from '../support/objects.js';
import { contextSuffix, findInContext, isUsable } from './find-entry.js';
import type { Options } from './options.js';
import { createContext, extendScope, messageLocaleOf, type Scope, sourcesOf } from './scope.js';

/** A substitute for the parser, which accepts only strings that are plain text in every syntax. */
export const plainParser = (code: Refusal['code'], reason: string): Parser => ({
  parse(source, { markup }) {
    if (typeof markup === 'object' || /\{|<[\w/]|&#?\w+;|%[-+#,.']*[\w@%]|'['<>}]/.test(source))
      throw new Refusal(code, reason);
    return { version: FORMAT_VERSION, nodes: source ? [source] : [] };
  },
});

const NO_PARSER = /* @__PURE__ */ plainParser('missing-feature', 'parser');

export const parserOf = ({ features }: Scope): Parser => features.parser ?? NO_PARSER;

/** A `RichString` that is given as `message`. */
interface SelfResolving {
  [RESOLVE](outer: Scope, options: Options): Resolved;
}

/**
 * Whether an entry is neither a string nor a compiled message of the right shape. To save bytes, a production build
 * does not check the shape. It takes a compiled message that has failed for malformed, and shows the fallback.
 */
function isMalformed(entry: unknown): boolean {
  if (typeof entry === 'string') return false;
  return process.env.NODE_ENV === 'production' || !isObject(entry) || !areNodes(entry.nodes);
}

function valuesShapeOf({ values, count }: Options): ValuesShape {
  if (isArray(values)) return 'array';
  return !values && count != null ? 'count' : 'object';
}

/** Parses one candidate text and puts the values in. A text that cannot be used is reported, and gives `undefined`. */
function resolveEntry(
  entry: unknown,
  context: Context,
  scope: Scope,
  options: Options,
  catalog?: object,
): Resolved | undefined {
  try {
    const template =
      typeof entry === 'string'
        ? parserOf(scope).parse(entry, scope.options, valuesShapeOf(options), catalog)
        : (entry as CompiledMessage);
    checkVersion(template);
    const pieces = resolve(template.nodes, context);
    const text = { pieces, entry: entry as Resolved['entry'], context, highlight: options.highlight };
    return scope.features.refuses?.(text, catalog, options) ? undefined : text;
  } catch (error) {
    if (error instanceof Refusal) context.report(error.code, error.message, error.offset);
    // The shape is checked only after a failure, so that a sound message costs nothing, however often it renders.
    else if (error instanceof TypeError && isMalformed(entry)) context.report('syntax', 'not a message');
    else throw error;
    return undefined;
  }
}

/** Whether a text's missing values are a proper subset of those of an earlier text. */
function lacksFewerValues({ missingValues: lacks = new Set() }: Context, earlier: Context): boolean {
  const lacked = earlier.missingValues!;
  return lacks.size < lacked.size && [...lacks].every((name) => lacked.has(name));
}

/** Tries the catalogs, `message`, then the id itself. A text that lacks values gives way to one that lacks fewer. */
function findBest(outer: Scope, options: Options): Resolved {
  const { id, highlight } = options;
  const message = options.message ?? options.defaultMessage;
  const scope = extendScope(outer, options);
  let best: Resolved | undefined;
  /** The first text that was refused, to show as typed if there is no other. `''` if that text was not a string. */
  let refused: string | undefined;

  /** Makes a candidate the best text, if it improves on the last. Returns `true` if the search can stop. */
  function consider(entry: unknown, locale: LocaleInfo, catalog?: object): boolean {
    const context = createContext(scope, locale, options);
    if (best) {
      // The trial is silent, because the reader may never see this candidate.
      const trial = resolveEntry(entry, { ...context, report() {} }, scope, options, catalog);
      if (!trial || !lacksFewerValues(trial.context, best.context)) return false;
    }
    best = resolveEntry(entry, context, scope, options, catalog);
    if (!best) refused ||= typeof entry === 'string' ? entry : '';
    return !!best && !context.missingValues;
  }

  if (id != null) {
    const suffix = contextSuffix(options.values);
    for (const { catalog, locale, library } of sourcesOf(scope)) {
      const fromLibrary = library?.resolve(scope, options);
      if (fromLibrary) return fromLibrary;
      const entry = findInContext(catalog, String(id), suffix);
      if (isUsable(entry, scope.options) && consider(entry, locale, catalog)) return best!;
    }
  }
  if (isObject(message) && RESOLVE in message) return (message as SelfResolving)[RESOLVE](outer, options);
  if (message != null) consider(message, id == null ? scope.readerLocale : messageLocaleOf(scope));
  if (best) return best;

  const context = createContext(scope, scope.readerLocale, options);
  if (refused) return { pieces: [refused], context, highlight };
  const name = String(id ?? '');
  if (refused === undefined) context.report('missing-message', name);
  const hasValues = options.values != null || options.count != null;
  const sentence = hasValues && parserOf(scope).parseId?.(name, scope.options, valuesShapeOf(options));
  if (sentence) consider(sentence, messageLocaleOf(scope));
  return best ?? { pieces: [name], context, highlight };
}

/** Finds the best text there is for some options, and puts their values in. */
export const resolveMessage = (outer: Scope, options: Options): Resolved => watched(findBest(outer, options));

/** Passes a message through the `watcher` feature, if the review tools have set one. */
export const watched = (message: Resolved): Resolved =>
  message.context.features.watcher?.(message) ?? message;
