import { languageOf } from '../../core/locale/language.js';
import type { Options } from '../../core/look-up/options.js';
import { createContext, type Scope } from '../../core/look-up/scope.js';
import { type ArgumentPiece, isContainer, type Piece, textOf } from '../../core/model/piece.js';
import type { Markup } from '../../core/model/syntax.js';
import { checkLength, Refusal } from '../../core/problems/refusal.js';
import { resolve } from '../../core/resolve/resolve.js';
import { toArgument } from '../../core/resolve/to-argument.js';
import type { Context, Resolved } from '../../core/seams.js';
import { applyMarkup } from '../../features/parser/apply-markup.js';
import { tags } from '../../features/parser/markups/tags.js';
import { isRich, type Slot } from './mark-values.js';
import { toParts, unmark, unshield } from './marks.js';
import type { Translation } from './translate.js';

/** The markup that the options ask for. Braces are i18next's own. */
export function markupOf({ options: { markup } }: Scope, usual: Markup = tags): Markup {
  if (typeof markup === 'object') return markup;
  return markup === 'none' ? { tokenize: (text) => [text] } : usual;
}

/** i18next's text for a value stands, unless the theme formats the value, or it is more than text. */
function toPiece({ name, value }: Slot, text: string, context: Context): ArgumentPiece {
  const { theme } = context;
  if (isRich(value) || theme.arg(name)?.format) return toArgument(name, value, undefined, context);
  // That text has no parts, and a rule that looked for some would format the value afresh, without i18next.
  const fixed = theme.rules.some(({ style }) => style.parts && !style.format);
  return { type: 'argument', name, value, format: undefined, children: text ? [text] : [], fixed };
}

function toPieces({ text, slots }: Translation, markup: Markup, context: Context): Piece[] {
  checkLength(text.length);
  // An argument goes by its index until the tags are built, since one name may have several formats.
  const texts: Record<string, string> = {};
  const parts = toParts(text, (index, shown) => {
    const slot = slots[index];
    if (!slot) return { type: 'quoted', text: shown };
    if (slot.isMissing) return { type: 'argument', name: slot.name, source: shown };
    texts[`#${index}`] = shown;
    return { type: 'argument', name: `#${index}` };
  });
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

/** Reads the tags of a text that i18next has formatted. */
export function readTranslation(
  translation: Translation,
  markup: Markup,
  scope: Scope,
  { values, count, highlight }: Options,
): Resolved {
  const { id, source, details } = translation;
  const entry = typeof source === 'string' ? source : undefined;
  const written = languageOf(details.usedLng ?? '');
  const language = written && written.base !== scope.language.base ? written : scope.language;
  const context = createContext(scope, language, { id, values, count });
  try {
    return { pieces: toPieces(translation, markup, context), entry, context, highlight };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.report(error.code, error.message);
    return { pieces: [unshield(unmark(translation.text))], entry, context, highlight };
  }
}
