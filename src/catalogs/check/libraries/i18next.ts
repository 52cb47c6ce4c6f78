import { type ASTNode, parse } from 'html-parse-stringify';
import { decodeEntities } from '../../../features/parser/markups/entities.js';
import { TAG } from '../../../features/parser/markups/tags.js';
import { replaceMatches } from '../../../features/parser/placeholders/printf.js';
import { markersIn } from '../../formats/i18next/markers.js';
import { TYPED_ICU_ARGUMENT } from '../../formats/syntaxes.js';
import { type Outline, outlineOf } from '../outline.js';
import { findUnreachedForms } from './i18next-plurals.js';
import type { LibraryChecker, TextToCheck } from './library.js';
import { entityAdvice, placeholder, quoteExcerpt, readAlike, readingOf, templateOf } from './reading.js';

// A catalog does not say whether a text goes through `t` or `<Trans>`, so a text is reported only if both would show it
// wrongly.

const BRACES: [string, string] = ['{{', '}}'];
const ANY_TAG = new RegExp(TAG, 'gu');

/** Replaces each `$t()` with an ellipsis, since the nested text is checked under its own key. */
const withoutNesting = (text: string): string =>
  replaceMatches(text, markersIn(text), ({ 0: typed }) => [typed.startsWith('$') ? '…' : typed]).join('');

/** Interpolates as i18next does: `{{- name}}` first, then `{{name}}`. A placeholder with no value stays as typed. */
function interpolate(text: string, { args }: Outline): string {
  const fill = (typed: string, inside: string): string => {
    const name = inside.split(',')[0]!.trim();
    return args.has(name) ? placeholder(name) : typed;
  };
  return text.replace(/\{\{-(.+?)\}\}/g, fill).replace(/\{\{(.+?)\}\}/g, fill);
}

const textOf = (node: ASTNode): string =>
  node.type === 'text' ? node.content : node.type === 'comment' ? '' : node.children.map(textOf).join('');

/** `<Trans>` wraps a text in a `<0>` of its own, and shows only what stays inside that tag. */
const throughTrans = (text: string, isTag: (name: string) => boolean): string =>
  textOf(parse(`<0>${text}</0>`, { allowedTags: (name) => name === '0' || isTag(name) })[0]!);

/** Under `shouldUnescape`, `<Trans>` decodes these few entities. No setting makes it decode the others. */
const decodeAsTrans = (text: string): string =>
  text.replace(
    /&(amp|lt|gt|apos|quot|nbsp|copy|reg|hellip|#(34|38|39|47|60|62|160|169|174|8230|x2F));/g,
    (entity) => decodeEntities(entity),
  );

/** Finds a tag that holds text, but that the parser of `<Trans>` takes for a void element of HTML, such as `link`. */
const findVoidTag = ({ openers }: Outline, isTag: (name: string) => boolean): string | undefined =>
  openers.find((tag) => {
    if (tag.type !== 'tag' || !isTag(tag.name) || !readingOf(tag.children, isTag).trim()) return false;
    const [node] = parse(`<${tag.name}>`);
    return node?.type === 'tag' && node.voidElement;
  })?.name;

/** Whether a text shows braces in place of one of the source's values, as `{name}` and `{{name}` do. */
function hasBrokenPlaceholder(own: Outline, source: Outline | undefined): boolean {
  const showsBraces = ({ texts }: Outline): boolean => texts.some((text) => /[{}]/.test(text));
  if (!source || showsBraces(source) || !showsBraces(own)) return false;
  return [...source.args].some(([name, { isShown }]) => isShown && !own.args.has(name));
}

function differenceAdvice(theirs: string, ours: string, text: string): string {
  const tag = theirs.match(ANY_TAG)?.find((typed) => !ours.includes(typed));
  if (tag) return `It has no component for ${tag}. Use the source's tags, with their names untranslated.`;
  if (theirs.includes('{{') && text.includes('{{{')) return 'Put a space between a brace and a placeholder.';
  return entityAdvice(theirs) ?? 'Give each tag its partner, and write each as the source does.';
}

function explainText({
  text: typed,
  source,
  sourceText = '',
  markup,
  handles,
}: TextToCheck): string | undefined {
  if (!/[{}<&]/.test(typed)) return undefined;
  const text = withoutNesting(typed);
  const template = templateOf(text, { placeholders: 'i18next', markup });
  // i18next accepts every text. The loader has reported this one already.
  if (template instanceof Error) return undefined;
  const own = outlineOf(template);
  const isForTrans = Boolean(source?.tags.size);
  const isTag = (name: string): boolean => handles(name) || (isForTrans && /^\d+$/.test(name));
  const filled = interpolate(text, own);
  const hasKnownTag = [...filled.matchAll(/<\/?([^\s/<>]+)/g)].some(([, name]) => isTag(name!));
  const shown = markup === 'tags' && (isForTrans || hasKnownTag) ? throughTrans(filled, isTag) : filled;
  // An app whose source text has such an entity must have set `shouldUnescape`.
  const decodes = markup === 'tags' && (isForTrans || decodeAsTrans(sourceText) !== sourceText);
  const theirs = decodes ? decodeAsTrans(shown) : shown;
  const ours = readingOf(own.nodes, isTag);

  const shows = `i18next shows ${quoteExcerpt(theirs, ours, BRACES)}`;
  if (TYPED_ICU_ARGUMENT.test(ours))
    return `${shows}, since it reads no ICU. Use {{name}} and plural suffixes, or leave out \`library\` if the app has i18next-icu.`;
  if (!readAlike(theirs, ours)) return `${shows}. ${differenceAdvice(theirs, ours, text)}`;
  if (hasBrokenPlaceholder(own, source))
    return `${shows}, with the braces as text. Write each placeholder as the source does, with two braces on each side.`;
  const voidTag = findVoidTag(own, isTag);
  return (
    voidTag &&
    `Trans takes <${voidTag}> for HTML's empty element, so the reader gets its text outside it. Rename the tag, here and in the code.`
  );
}

export const i18nextChecker: LibraryChecker = {
  placeholders: 'i18next',
  ownTags: ['br', 'strong', 'i', 'p'],
  explainEmpty:
    'The text is empty, so i18next shows nothing. Translate it, or remove the key. If the app sets `returnEmptyString: false`, add --src.',
  explainUnhandled: (tag) =>
    `The source has no <${tag}>, so Trans puts the wrong child or none in its place. Use the source's tags, with their numbers.`,
  explainText,
  checkKeys: findUnreachedForms,
  // i18next itself supports custom formats and computed keys. It no longer supports the suffixes `_0`, `_1` and so on.
  affectsOnlyKit: ({ code, id }) => code === 'unsupported' && id !== undefined && !id.endsWith('_0'),
};
