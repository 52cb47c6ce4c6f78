import type { i18n as I18n } from 'i18next';
import { watched } from '../../core/look-up/resolve-message.js';
import { extendScope, type Scope } from '../../core/look-up/scope.js';
import { isVoidTag } from '../../core/model/html.js';
import { type Piece, textOf } from '../../core/model/piece.js';
import { isObject } from '../../core/support/objects.js';
import { markupOf, readTranslation } from './read-translation.js';
import { type CallOptions, derive, type T, translatorOf } from './services.js';
import { type Call, translate } from './translate.js';

/** Pieces as the text that `t` gives, for react-i18next's own `Trans` to read. */
function print(pieces: readonly Piece[], escape: (text: string) => string): string {
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.type !== 'tag') return escape(textOf([piece]));
    const { name, attributes, children } = piece;
    const opener = Object.entries(attributes).reduce(
      (all, [key, value]) => `${all} ${key}="${escape(value)}"`,
      name,
    );
    return isVoidTag(name) || !children.length
      ? `<${opener}/>`
      : `<${opener}>${print(children, escape)}</${name}>`;
  });
  return texts.join('');
}

/** Shows a call's message to the watcher, and gives its text if the watcher has changed it. */
function revised(
  { i18n, t, key, options: { interpolation, ...options } }: Call,
  outer: Scope,
): string | undefined {
  const scope = extendScope(outer, { locale: options.lng ?? t.lng });
  const translation = translate({ i18n, t, key, options });
  const { defaultValue = key } = options;
  // react-i18next's `Trans` fills in the values of its children afterwards. Its default text has those.
  const slots = translation.slots.map((slot) =>
    slot.isMissing && String(defaultValue).includes(`{{${slot.name}`) ? { ...slot, isMissing: false } : slot,
  );
  const message = readTranslation({ ...translation, slots }, markupOf(scope), scope, { values: options });
  if (translation.isMissing && defaultValue === key)
    message.context.report('missing-message', translation.id);
  const shown = watched(message);
  const escapes = interpolation?.escapeValue ?? i18n.options.interpolation?.escapeValue;
  if (shown.pieces === message.pieces) return undefined;
  return print(shown.pieces, escapes ? translatorOf(i18n)!.interpolator.escape : String);
}

function watchedT(i18n: I18n, t: T, scope: Scope): T {
  return Object.assign((...given: Parameters<T>) => {
    const result = t(...given);
    if (typeof result !== 'string') return result;
    const [key, second] = given;
    const options = isObject(second)
      ? second
      : i18n.options.overloadTranslationOptionHandler!(given as never);
    return revised({ i18n, t, key, options: options as CallOptions }, scope) ?? result;
  }, t);
}

/** An instance whose `t` shows each text to the review tools, so that they see an app that has changed no call. */
export function watchedInstance(i18n: I18n, scope: Scope): I18n {
  return derive(i18n, {
    t: watchedT(i18n, i18n.t.bind(i18n) as T, scope),
    getFixedT: (...given: Parameters<I18n['getFixedT']>) =>
      watchedT(i18n, i18n.getFixedT(...given) as T, scope),
  } as Partial<I18n>);
}
