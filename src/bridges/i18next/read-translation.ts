import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { Options } from '../../core/look-up/options.js';
import { createContext, type Scope } from '../../core/look-up/scope.js';
import { type ArgumentPiece, isContainer, type Piece, textOf } from '../../core/model/piece.js';
import type { Markup, Part } from '../../core/model/syntax.js';
import { checkLength, Refusal } from '../../core/problems/refusal.js';
import { resolve } from '../../core/resolve/resolve.js';
import { toArgument } from '../../core/resolve/format-value.js';
import type { Context, Resolved } from '../../core/seams.js';
import { applyMarkup } from '../../features/parser/apply-markup.js';
import { tags } from '../../features/parser/markups/tags.js';
import { isRich, type Slot } from './mark-values.js';
import { toParts, unmark, unshield } from './marks.js';
import type { Translation } from './translate.js';

/** The markup that the options ask for. `'braces'` is ignored, since braces are i18next's placeholders. */
export function chosenMarkup({ options: { markup } }: Scope): Markup {
  if (typeof markup === 'object') return markup;
  return markup === 'none' ? { tokenize: (text) => [text] } : tags;
}

/** A value's piece. i18next's text is kept, unless the theme formats the value or `isRich` holds for it. */
function toPiece({ name, value }: Slot, text: string, context: Context): ArgumentPiece {
  const { theme } = context;
  if (isRich(value) || theme.arg(name)?.format) return toArgument(name, value, undefined, context);
  // i18next's text has no `Intl` parts. `fixed` stops a rule with `parts` from formatting the value again without
  // i18next.
  const fixed = theme.rules.some(({ style }) => style.parts && !style.format);
  return { type: 'argument', name, value, format: undefined, children: text ? [text] : [], fixed };
}

/**
 * A text split at its values, and each value's text by argument name. Until the tags are built, that name is the slot's
 * index, since one placeholder may appear with several formats.
 */
export function partsOf({ text, slots }: Translation): { parts: Part[]; texts: Record<string, string> } {
  const texts: Record<string, string> = {};
  const parts = toParts(text, (index, shown) => {
    const slot = slots[index];
    if (!slot) return { type: 'quoted', text: shown };
    if (slot.isMissing) return { type: 'argument', name: slot.name, source: shown };
    texts[`#${index}`] = shown;
    return { type: 'argument', name: `#${index}` };
  });
  return { parts, texts };
}

function toPieces(translation: Translation, markup: Markup, context: Context): Piece[] {
  const { text, slots } = translation;
  checkLength(text.length);
  const { parts, texts } = partsOf(translation);
  const named = (piece: Piece): Piece => {
    if (!isContainer(piece)) return piece;
    if (piece.type === 'tag') return { ...piece, children: piece.children.map(named) };
    return Object.hasOwn(texts, piece.name)
      ? toPiece(slots[+piece.name.slice(1)]!, textOf(piece.children), context)
      : piece;
  };
  const theme = { ...context.theme, arg: () => undefined };
  return resolve(applyMarkup(parts, markup), {
    ...context,
    theme,
    values: { ...context.values, ...texts },
  }).map(named);
}

/** The context of a text, in the language that i18next found it in. */
export function contextOf({ id, details }: Translation, scope: Scope, { values, count }: Options): Context {
  const written = localeInfoOf(details.usedLng ?? '');
  const textLocale =
    written && written.language !== scope.readerLocale.language ? written : scope.readerLocale;
  return createContext(scope, textLocale, { id, values, count });
}

/** Reads the tags of a text that i18next has formatted. */
export function readTranslation(
  translation: Translation,
  markup: Markup,
  scope: Scope,
  options: Options,
): Resolved {
  const { source } = translation;
  const { highlight } = options;
  const entry = typeof source === 'string' ? source : undefined;
  const context = contextOf(translation, scope, options);
  try {
    return { pieces: toPieces(translation, markup, context), entry, context, highlight };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.report(error.code, error.message);
    return { pieces: [unshield(unmark(translation.text))], entry, context, highlight };
  }
}
