import type { i18n as I18n } from 'i18next';
import { watched } from '../../core/look-up/resolve-message.js';
import { extendScope, type Scope } from '../../core/look-up/scope.js';
import { isVoidTag, printOpener, printTag } from '../../core/model/html.js';
import { type Piece, textOf } from '../../core/model/piece.js';
import { isArray, isElement, isObject, mapValues } from '../../core/support/objects.js';
import type { Slot } from './mark-values.js';
import { chosenMarkup, readTranslation } from './read-translation.js';
import { type CallOptions, type Details, type T, translatorOf } from './services.js';
import { format, lookUp, type TranslateCall, type Translation } from './translate.js';

/** Prints pieces back into the string that `t` would give, for react-i18next's own `Trans` to parse. */
function print(pieces: readonly Piece[], escape: (text: string) => string): string {
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.type !== 'tag') return escape(textOf([piece]));
    const { name, attributes, children } = piece;
    const isEmpty = isVoidTag(name) || !children.length;
    return printTag(
      name,
      printOpener(name, attributes, escape),
      isEmpty ? undefined : print(children, escape),
    );
  });
  return texts.join('');
}

/** Shows a call's text to the watcher, and gives the new text if the watcher has changed it. */
function revised(
  { i18n, t, key, options }: TranslateCall,
  translation: Translation,
  outer: Scope,
): string | undefined {
  const scope = extendScope(outer, { locale: options.lng ?? t.lng });
  const { defaultValue = key } = options;
  // react-i18next's `Trans` fills in the values among its children later, so those in its default text are not missing.
  const isFilledLater = ({ name }: Slot): boolean =>
    typeof defaultValue === 'string' && defaultValue.includes(`{{${name}`);
  const slots = translation.slots.map((slot) => (isFilledLater(slot) ? { ...slot, isMissing: false } : slot));
  const message = readTranslation({ ...translation, slots }, chosenMarkup(scope), scope, { values: options });
  if (translation.isMissing && defaultValue === key)
    message.context.report('missing-message', translation.id);
  const shown = watched(message);
  const escapes = options.interpolation?.escapeValue ?? i18n.options.interpolation?.escapeValue;
  if (shown.pieces === message.pieces) return undefined;
  return print(shown.pieces, escapes ? translatorOf(i18n)!.interpolator.escape : String);
}

/** What `returnDetails` gives, for a group and for each of its members. */
const isDetails = (value: unknown): value is Details =>
  isObject(value) && 'res' in value && 'usedKey' in value;

/** Whether a value is a group of texts, as `returnObjects` gives. Elements and class instances are not. */
const isGroup = (value: unknown): value is Record<string, unknown> =>
  isArray(value) ||
  (isObject(value) && !isElement(value) && Object.getPrototypeOf(value) === Object.prototype);

/** Passes each text in the result of `t` through the watcher. The texts of a group get the ids of their keys. */
function watchedResult(result: unknown, call: TranslateCall, scope: Scope): unknown {
  // react-i18next's `Trans` passes other delimiters, which would hide the values.
  const withValues = { ...call, options: { ...call.options, interpolation: undefined } };
  const found = lookUp(withValues);
  const separator = call.i18n.options.keySeparator || '.';

  function watch(shown: unknown, raw: unknown, id: string): unknown {
    if (isDetails(shown)) return { ...shown, res: watch(shown.res, raw, id) };
    const source = isDetails(raw) ? raw.res : raw;
    if (typeof shown === 'string' && source != null)
      return revised(call, format(withValues, { ...found, source, id }), scope) ?? shown;
    if (!isGroup(shown) || !isObject(source)) return shown;
    const member = (value: unknown, name: string | number): unknown =>
      watch(value, source[name], `${id}${separator}${name}`);
    return isArray(shown) ? shown.map(member) : mapValues(shown, member);
  }
  const text = isDetails(result) ? result.res : result;
  return watch(result, typeof text === 'string' ? found.source : found.details.res, found.id);
}

function watchedT(i18n: I18n, t: T, scope: Scope): T {
  return Object.assign((...given: Parameters<T>) => {
    const result = t(...given);
    const [key, second] = given;
    if (key == null || !translatorOf(i18n)) return result;
    // As in i18next, a second argument of `null` means no options, and any other non-object is a default text.
    const options: CallOptions =
      typeof second === 'object'
        ? { ...second }
        : i18n.options.overloadTranslationOptionHandler!(given as never);
    // The kit's `Trans` looks its text up in this way, and shows that text to the watcher itself.
    if (options.returnDetails && options.skipInterpolation) return result;
    return watchedResult(result, { i18n, t, key, options }, scope);
  }, t);
}

/** An instance whose `t` shows each text to the review tools, so that they see calls that bypass the kit too. */
export function watchedInstance(i18n: I18n, scope: Scope): I18n {
  const getFixedT = i18n.getFixedT.bind(i18n);
  const members: Record<PropertyKey, unknown> = {
    t: watchedT(i18n, i18n.t.bind(i18n) as T, scope),
    getFixedT: (...given: Parameters<I18n['getFixedT']>) => watchedT(i18n, getFixedT(...given) as T, scope),
  };
  // With a proxy, the instance's members stay own properties and stay current. Apps spread them, and `useTranslation`
  // copies them.
  return new Proxy(i18n, {
    get: (target, name): unknown =>
      Object.hasOwn(members, name) ? members[name] : Reflect.get(target, name),
    getOwnPropertyDescriptor(target, name) {
      const descriptor = Reflect.getOwnPropertyDescriptor(target, name);
      return descriptor && Object.hasOwn(members, name)
        ? { ...descriptor, value: members[name] }
        : descriptor;
    },
  });
}
