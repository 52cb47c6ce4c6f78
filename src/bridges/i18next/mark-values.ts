import { isRichValue } from '../../core/resolve/to-pieces.js';
import { MISSING, valueOf } from '../../core/resolve/values.js';
import { memoize } from '../../core/support/memoize.js';
import { isElement, isObject, mapValues } from '../../core/support/objects.js';
import { mark, MARKED, shield } from './marks.js';
import { type CallOptions, derive, type Interpolator } from './services.js';

/** A value that i18next has put into a text. The marks around it (see `marks.ts`) hold its index among the slots. */
export interface Slot {
  readonly name: string;
  /** As the call gave it, before i18next's formatters. */
  readonly value: unknown;
  /** No value was given, and the text has the placeholder as typed. */
  readonly isMissing?: boolean;
}

/** Whether a value is an element or a `RichString`, which i18next would flatten to a string. */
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
 * An interpolator that lets i18next's own fill each placeholder, then marks the result and records it in `slots`. A
 * custom `escape` function would not do: it is not told a placeholder's name, is not called for `{{- x}}`, and cannot
 * tell that a value is part of a key in `$t()`.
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
    // This interpolator serves one call, and is already configured for that call.
    init() {},
    reset() {},
    nest: (...given) => plain.nest(...given),
    interpolate(text, values, language, callOptions) {
      const fill = (placeholder: string): string =>
        plain.interpolate(placeholder, values, language, callOptions);
      return text.replace(stretches, (stretch, ...rest: unknown[]) => {
        const { nesting, own } = rest.at(-1) as Record<string, string | undefined>;
        // A value inside `$t()` is not marked, since it must still work as a key or a number. The nested text marks it.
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
 * The options for a format plugin such as i18next-icu, which does its own interpolation. A value that `source` only
 * prints, as `{name}`, is marked. Any other may be formatted or select a case, so a string among those is only
 * shielded.
 */
export function markedForPlugin(options: CallOptions, source: string, slots: Slot[]): CallOptions {
  const namesIn = (pattern: RegExp): Set<string> =>
    new Set(Array.from(source.matchAll(pattern), ([, name]) => name!));
  const shown = namesIn(/\{\s*([^\s{},]+)\s*\}/g);
  const formatted = namesIn(/\{\s*([^\s{},]+)\s*,/g);
  return mapValues(options, (value, name) => {
    if (name === 'replace' && isObject(value)) return markedForPlugin(value, source, slots);
    const isText = typeof value === 'string' || typeof value === 'number';
    if (shown.has(name) && !formatted.has(name) && (isText || isRich(value)))
      return mark(slots.push({ name, value }) - 1, isText ? `${value}` : '');
    return typeof value === 'string' ? shield(value) : value;
  });
}
