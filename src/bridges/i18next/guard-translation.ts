import type { i18n as I18n } from 'i18next';
import type { Options } from '../../core/look-up/options.js';
import type { Scope } from '../../core/look-up/scope.js';
import { isUrlAttribute } from '../../core/model/html.js';
import { isContainer, isTag, type Piece, type TagPiece } from '../../core/model/piece.js';
import type { TagToken, Token } from '../../core/model/syntax.js';
import { resolve } from '../../core/resolve/resolve.js';
import type { Context } from '../../core/seams.js';
import { addTo, mapValues } from '../../core/support/objects.js';
import { toSlots } from '../../features/parser/slots.js';
import { guardHosts, type HostGuard, tagsOfSource } from '../host-guard.js';
import { chosenMarkup, contextOf, partsOf, readTranslation } from './read-translation.js';
import type { CallOptions, T } from './services.js';
import { format, translate, type TranslateCall, type Translation } from './translate.js';

/** Applies the rule of `host-guard.ts` to one of i18next's texts. */
export interface TranslationGuard {
  readonly refuses: HostGuard;
  /** Turns each refused tag and its closer into text, as react-i18next shows them. `isKnown` exempts a name. */
  readonly screen: (tokens: Token[], isKnown?: (name: string) => boolean) => Token[];
}

/** The source language: English if it is a `fallbackLng` or there is none, and otherwise the last `fallbackLng`. */
function sourceLanguageOf({ options: { fallbackLng }, services, language, store }: I18n): string {
  // `dev` is i18next's default, so an app that has no texts under that name has not chosen it.
  const hasDev = Object.values(store.data.dev ?? {}).some((texts) => Object.keys(texts).length);
  // With no language, i18next gives the `default` entry of a `fallbackLng` map. A `fallbackLng` function needs a
  // language.
  const fallbacks: string[] = services.languageUtils
    .getFallbackCodes(fallbackLng, typeof fallbackLng === 'function' ? language : undefined)
    .filter((code: string) => code !== 'dev' || hasDev);
  return fallbacks.includes('en') ? 'en' : (fallbacks.at(-1) ?? 'en');
}

/** A call's default text, and its key's text in the source language. No missing-key handler fires. */
function sourcesOf(call: TranslateCall, found: Translation): Translation[] {
  const { i18n } = call;
  if (!i18n.store) return [];
  const { usedKey: key, usedNS: ns } = found.details;
  const options: CallOptions = { ...call.options, ns, lng: sourceLanguageOf(i18n), lngs: undefined };
  const { count, defaultValue } = call.options;
  // Another language may pick another plural form, so the source's singular and plural both count.
  const forms: CallOptions[] =
    typeof count === 'number' ? [count, 1, 2].map((each) => ({ ...options, count: each })) : [options];
  const texts = forms
    .filter((form) => key !== undefined && i18n.exists(key, form))
    .map((form) => translate({ i18n, t: i18n.t.bind(i18n) as T, key, options: form }));
  return typeof defaultValue === 'string'
    ? [...texts, format({ ...call, options }, { ...found, source: defaultValue })]
    : texts;
}

const tagsAmong = (pieces: readonly Piece[]): TagPiece[] =>
  pieces
    .filter(isContainer)
    .flatMap((piece) => [...(isTag(piece) ? [piece] : []), ...tagsAmong(piece.children)]);

/** Gives a function that puts a text's values into the attributes of one of its tags. */
function tagReader(translation: Translation, context: Context): (token: TagToken) => TagPiece {
  const { parts, texts } = partsOf(translation);
  const { fill } = toSlots(parts);
  const quiet = { ...context, theme: { ...context.theme, arg: () => undefined }, values: texts, report() {} };
  return ({ name: typed, attributes = {} }) => {
    const name = /^(a|img)$/i.test(typed) ? typed.toLowerCase() : typed;
    const filled = mapValues(attributes, (value) => fill(value));
    return resolve([{ type: 'tag', name, attributes: filled, children: [] }], quiet)[0] as TagPiece;
  };
}

/** A tag as text. A Markdown tag has no source to show, but an image keeps its `alt`. */
const asTyped = ({ source, attributes }: TagToken): string => source || (attributes?.alt ?? '');

function withRefusedAsText(tokens: Token[], isRefused: (token: TagToken) => boolean): Token[] {
  /** For each name, whether each of its open tags was refused. */
  const open = new Map<string, boolean[]>();
  return tokens.map((token) => {
    if (typeof token === 'string') return token;
    const name = token.name.toLowerCase();
    if (token.kind === 'close') return open.get(name)?.pop() ? asTyped(token) : token;
    const refused = isRefused(token);
    if (token.kind === 'open') addTo(open, name, refused);
    return refused ? asTyped(token) : token;
  });
}

/** Makes a call's guard. `given` has the values, and for `<RichText>` the `message`, which is a source text too. */
export function guardTranslation(
  call: TranslateCall,
  translation: Translation,
  scope: Scope,
  given: Options,
): TranslationGuard {
  const context = contextOf(translation, scope, given);
  const refuses = guardHosts(context, () => {
    const quiet = { ...scope, options: { ...scope.options, strict: false, onProblem() {} } };
    const read = (source: Translation): TagPiece[] =>
      tagsAmong(readTranslation(source, chosenMarkup(scope), quiet, given).pieces);
    return [
      ...sourcesOf(call, translation).flatMap(read),
      ...tagsOfSource(given.message ?? given.defaultMessage, context),
    ];
  });

  let toTag: ReturnType<typeof tagReader> | undefined;
  const isRefused = (token: TagToken): boolean =>
    Object.keys(token.attributes ?? {}).some(isUrlAttribute) &&
    refuses((toTag ??= tagReader(translation, context))(token));
  return {
    refuses,
    screen: (tokens, isKnown) =>
      withRefusedAsText(tokens, (token) => !isKnown?.(token.name) && isRefused(token)),
  };
}
