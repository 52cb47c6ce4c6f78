import { isRichValue } from '../../core/resolve/to-pieces.js';
import { MISSING, valueOf } from '../../core/resolve/values.js';
import { memoize } from '../../core/support/memoize.js';
import { isElement, isObject, mapValues } from '../../core/support/objects.js';
import { mark, MARKED, shield } from './marks.js';
import { type CallOptions, derive, type Interpolator } from './services.js';

/** A value that is marked in a text. */
export interface Slot {
  readonly name: string;
  /** As the call gave it, before i18next's formatters. */
  readonly value: unknown;
  /** No value was given, and the text has the placeholder as typed. */
  readonly isMissing?: boolean;
}

/** Whether a value is more than the text that i18next can make of it. */
export const isRich = (value: unknown): boolean => isElement(value) || isRichValue(value);

/** The regular expressions that follow from an interpolator's delimiters. */
interface Patterns {
  readonly placeholders: RegExp;
  /** Finds a value that is marked already, a `$t()` or a placeholder. */
  readonly stretches: RegExp;
  /** These two capture what stands between the delimiters of `{{name}}` and of `{{- name}}`. */
  readonly escaped: RegExp;
  readonly unescaped: RegExp;
}

/** Every render makes an interpolator, and nearly all have the same delimiters, so the patterns are cached by those. */
const patternsFor = /* @__PURE__ */ memoize((placeholder) =>
  memoize((unescaped) =>
    memoize((nesting): Patterns => ({
      placeholders: new RegExp(placeholder, 'g'),
      stretches: new RegExp(`${MARKED}|(?<nesting>${nesting})|(?<own>${placeholder})`, 'g'),
      escaped: new RegExp(placeholder),
      unescaped: new RegExp(`^(?:${unescaped})`),
    })),
  ),
);

function find(name: string, values: object): unknown {
  const value = valueOf({ name }, { values, count: undefined, report() {} });
  return value === MISSING ? undefined : value;
}

/**
 * An interpolator that has i18next's own fill each placeholder, and adds each to `slots`. A per-call `escape` would
 * not do: it hears neither a placeholder's name, nor of `{{- x}}`, nor that a value is part of a key in `$t()`.
 */
export function markingInterpolator(base: Interpolator, options: CallOptions, slots: Slot[]): Interpolator {
  const plain = derive(base);
  plain.init({ interpolation: { ...options.interpolation, escapeValue: false } });
  const { regexp, regexpUnescape, nestingRegexp, formatSeparator } = plain;
  const { placeholders, stretches, escaped, unescaped } = patternsFor(regexp.source)(regexpUnescape.source)(
    nestingRegexp.source,
  );

  function nameOf(placeholder: string): string {
    const [, inside] = unescaped.exec(placeholder) ?? escaped.exec(placeholder)!;
    return inside!.split(formatSeparator)[0]!.trim();
  }

  return derive(plain, {
    // It serves one call, and is set up for that already.
    init() {},
    reset() {},
    nest: (...given) => plain.nest(...given),
    interpolate(text, values, language, callOptions) {
      const fill = (placeholder: string): string =>
        plain.interpolate(placeholder, values, language, callOptions);
      return text.replace(stretches, (stretch, ...rest: unknown[]) => {
        const { nesting, own } = rest.at(-1) as Record<string, string | undefined>;
        // What is passed on must still be a key or a number. The nested text marks it, if it shows it.
        if (nesting) return nesting.replace(placeholders, (placeholder) => shield(fill(placeholder)));
        if (!own) return stretch;
        const [name, filled] = [nameOf(own), fill(own)];
        const value = find(name, values);
        const index = slots.push({ name, value, isMissing: value === undefined && filled === own }) - 1;
        return mark(index, filled);
      });
    },
  });
}

/**
 * The options for a format plugin, which fills a text by itself. A value that `source` only shows, as `{name}`, is
 * marked. Any other must stay fit to be formatted or chosen by, so a string of those is only shielded.
 */
export function markedForPlugin(options: CallOptions, source: string, slots: Slot[]): CallOptions {
  const namesIn = (pattern: RegExp): Set<string> =>
    new Set(Array.from(source.matchAll(pattern), ([, name]) => name!));
  const shown = namesIn(/\{\s*([^\s{},]+)\s*\}/g);
  const worked = namesIn(/\{\s*([^\s{},]+)\s*,/g);
  return mapValues(options, (value, name) => {
    if (name === 'replace' && isObject(value)) return markedForPlugin(value, source, slots);
    const isText = typeof value === 'string' || typeof value === 'number';
    if (shown.has(name) && !worked.has(name) && (isText || isRich(value)))
      return mark(slots.push({ name, value }) - 1, isText ? `${value}` : '');
    return typeof value === 'string' ? shield(value) : value;
  });
}
