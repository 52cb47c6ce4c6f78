import type { Language } from '../locale/language.js';
import type { CompiledMessage } from '../model/template.js';
import type { ValuesShape } from '../../features/parser/parse-message.js';
import type { Parser } from '../../features/parser/parser.js';
import { checkVersion, Refusal } from '../problems/refusal.js';
import { createReport, type Report } from '../problems/report.js';
import type { RenderContext } from '../render/context.js';
import { resolve } from '../resolve/resolve.js';
import { isArray, isObject } from '../support/objects.js';
import { findEntry } from './find-entry.js';
import type { Options } from './options.js';
import { RESOLVE, type Resolved, type SelfResolving } from './resolved.js';
import { extendScope, intlOf, type Scope, sourceLanguage, sourcesOf } from './scope.js';

export function createContext(
  scope: Scope,
  language: Language,
  { id, values, count }: Options,
): RenderContext {
  const { options } = scope;
  return {
    language,
    intl: language === scope.language ? scope.intl : intlOf(language, scope.formatLanguage, options),
    formats: options.formats,
    now: options.now,
    theme: scope.theme,
    values: values ?? undefined,
    count: count ?? undefined,
    report: createReport(options, id, language.tag),
    options,
    selectedTags: undefined,
  };
}

function shapeOf({ values, count }: Options): ValuesShape {
  if (isArray(values)) return 'array';
  return !values && count != null ? 'count' : 'object';
}

/** Reports why a text cannot be shown. What is not the text's fault is thrown on. */
function reportRefusal(error: unknown, entry: unknown, report: Report): void {
  if (error instanceof Refusal) report(error.code, error.message, error.offset);
  // Checking a compiled message's shape would cost every render, so a wrong one is found by failing on it.
  else if (error instanceof TypeError && typeof entry !== 'string') report('syntax', 'not a message');
  else throw error;
}

/** An i18next key as ICU. Its apostrophes are text, and it doubles its braces. */
const fromI18next = (key: string): string =>
  key.includes('{{') ? key.replaceAll("'", "''").replace(/\{\{-?([^{},]*)(?:,[^{}]*)?\}\}/g, '{$1}') : key;

/** An id that is a sentence with placeholders, as a message with no markup. */
function asSentence(id: string, scope: Scope, options: Options, parser: Parser): CompiledMessage | undefined {
  if (options.values == null && options.count == null) return undefined;
  const syntax = { placeholders: scope.options.placeholders, markup: 'none' } as const;
  for (const sentence of [id, fromI18next(id)]) {
    try {
      const template = parser(sentence, syntax, shapeOf(options));
      if (template.nodes.some((node) => typeof node !== 'string')) return template;
    } catch (error) {
      // An id need not be a message, so one that is not has no fault to report.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
}

/** Finds the best text there is for some options, and puts their values in. */
export function resolveMessage(outer: Scope, options: Options, parser: Parser): Resolved {
  const { id, message, highlight } = options;
  const scope = extendScope(outer, options);
  let refused: string | undefined;

  function read(entry: unknown, language: Language, catalog?: object): Resolved | undefined {
    const context = createContext(scope, language, options);
    try {
      const template =
        typeof entry === 'string'
          ? parser(entry, scope.options, shapeOf(options), catalog)
          : (entry as CompiledMessage);
      checkVersion(template);
      if (catalog && !template.nodes.length) return undefined;
      return { pieces: resolve(template.nodes, context), context, scope, highlight };
    } catch (error) {
      reportRefusal(error, entry, context.report);
      refused ||= typeof entry === 'string' ? entry : '';
      return undefined;
    }
  }

  if (id != null) {
    for (const { catalog, language } of sourcesOf(scope)) {
      const entry = findEntry(catalog, String(id));
      const resolved = entry && read(entry, language, catalog);
      if (resolved) return resolved;
    }
  }
  if (isObject(message) && RESOLVE in message) return (message as SelfResolving)[RESOLVE](outer, options);
  const resolved = message != null && read(message, id == null ? scope.language : sourceLanguage(scope));
  if (resolved) return resolved;

  const context = createContext(scope, scope.language, options);
  if (refused) return { pieces: [refused], context, scope, highlight };
  const name = String(id ?? '');
  if (refused === undefined) context.report('missing-message', name);
  const sentence = asSentence(name, scope, options, parser);
  const filled = sentence && read(sentence, sourceLanguage(scope));
  return filled ?? { pieces: [name], context, scope, highlight };
}
