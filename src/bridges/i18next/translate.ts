import type { i18n as I18n } from 'i18next';
import { isObject, toList } from '../../core/support/objects.js';
import { markedForPlugin, markingInterpolator, type Slot } from './mark-values.js';
import { unmark } from './marks.js';
import {
  type CallOptions,
  derive,
  type Details,
  type InternalTranslator,
  type T,
  translatorOf,
} from './services.js';

/** A call to `t`. */
export interface TranslateCall {
  readonly i18n: I18n;
  readonly t: T;
  readonly key: unknown;
  readonly options: CallOptions;
}

/** The text that i18next has picked for a call. */
export interface PickedText {
  /** The key, after its namespace if that is not the default one. */
  readonly id: string;
  /** The text, before its values are put in. A format plugin may keep it in a form of its own. */
  readonly source: unknown;
  /** No language has the key, so the text is the call's default, or the key. */
  readonly isMissing: boolean;
  readonly details: Details;
}

/** A text as i18next has formatted it, with its values marked. */
export interface Translation extends PickedText {
  readonly text: string;
  readonly slots: readonly Slot[];
}

// oxlint-disable-next-line typescript/no-base-to-string -- a resource may be a number, a list or a plugin's object
const asText = (result: unknown): string => String(result ?? '');

const hasDetails = (result: unknown): result is Details => isObject(result) && 'res' in result;

function idOf({ usedKey, usedNS }: Details, { i18n: { options }, key }: TranslateCall): string {
  const isDefault = !usedNS || usedNS === toList(options.defaultNS || undefined)[0];
  return `${isDefault ? '' : `${usedNS}${options.nsSeparator || ':'}`}${asText(usedKey ?? key)}`;
}

/** Finds the raw text. This is the only call to `t`, so that i18next's missing-key handler fires once. */
export function lookUp(call: TranslateCall): PickedText {
  const { i18n, t, key, options } = call;
  const result = t(key, {
    ...options,
    returnDetails: true,
    skipInterpolation: true,
    applyPostProcessor: false,
  });
  const details: Details = hasDetails(result) ? result : { res: result };
  const { res, usedKey, usedLng, usedNS, exactUsedKey } = details;
  const translator = translatorOf(i18n);
  const resource = usedLng && translator?.getResource(usedLng, usedNS, exactUsedKey, options);
  // A format plugin ignores `skipInterpolation`, so `res` has its values in already, and the raw resource is used.
  const source = translator?.i18nFormat?.parse ? (resource ?? options.defaultValue ?? res) : asText(res);
  // The `t` may be another instance's, which has texts that this one lacks.
  const isMissing = resource === undefined && source === (options.defaultValue ?? usedKey);
  return { id: idOf(details, call), source, isMissing, details };
}

/** The keys with the `keyPrefix` of a fixed `t`, as post-processors expect them. */
function keysOf({ i18n, t: { keyPrefix }, key }: TranslateCall, { id }: PickedText): string[] {
  const prefix =
    typeof keyPrefix === 'string' && keyPrefix ? keyPrefix + (i18n.options.keySeparator || '.') : '';
  return toList(key).map((item) => (typeof item === 'string' ? prefix + item : id));
}

/** Has the instance put the values into a text, nest others in it, and post-process it. */
export function format(call: TranslateCall, found: PickedText): Translation {
  const { i18n, t } = call;
  const slots: Slot[] = [];
  const translator = translatorOf(i18n);
  if (!translator) return { ...found, text: asText(found.source), slots };

  const options: CallOptions = {
    ...call.options,
    lng: call.options.lng ?? t.lng,
    ns: call.options.ns ?? t.ns,
    interpolation: { ...i18n.options.interpolation, ...call.options.interpolation },
  };
  const interpolator = markingInterpolator(translator.interpolator, options, slots);
  const marking = derive(translator, { interpolator });
  const keys = keysOf(call, found);
  const extend = (by: InternalTranslator, text: unknown, given: CallOptions): string =>
    asText(by.extendTranslation(text, keys, { ...given }, found.details));

  const values = translator.i18nFormat?.parse
    ? markedForPlugin(options, asText(found.source), slots)
    : options;
  let text = extend(marking, found.source, { ...values, applyPostProcessor: false });
  if (options.postProcess ?? i18n.options.postProcess) {
    const processing = derive(marking, { i18nFormat: undefined });
    text = postProcess(text, (given) => extend(processing, given, { ...options, skipInterpolation: true }));
  }
  // A post-processor may bring another text, and a format plugin leaves the `{{name}}` of a `Trans`'s children.
  return { ...found, slots, text: interpolator.interpolate(text, options, i18n.language, options) };
}

export const translate = (call: TranslateCall): Translation => format(call, lookUp(call));

const TAG_OR_ENTITY = /<[^<>]+>|&\w+;/g;

/** Gives each tag and entity the letter case that it had in `original`. */
function respell(text: string, original: string): string {
  const spellings = new Set(original.match(TAG_OR_ENTITY));
  const byCapitals = new Map(Array.from(spellings, (spelling) => [spelling.toUpperCase(), spelling]));
  return text.replace(TAG_OR_ENTITY, (found) =>
    spellings.has(found) ? found : (byCapitals.get(found.toUpperCase()) ?? found),
  );
}

/**
 * Runs i18next's post-processors over a marked text. If the marks change the result, as for a processor that picks a
 * Korean particle by the letter before it, the result without marks is used.
 */
function postProcess(text: string, process: (text: string) => string): string {
  const marked = respell(process(text), text);
  const bare = unmark(text);
  if (bare === text) return marked;
  const unmarked = respell(process(bare), bare);
  return unmark(marked) === unmarked ? marked : unmarked;
}
