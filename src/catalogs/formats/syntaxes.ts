import { Refusal } from '../../core/problems/refusal.js';
import { own } from '../../core/support/objects.js';
import { applyMarkup } from '../../features/parser/apply-markup.js';
import { parseMasked, withoutQuotes } from '../../features/parser/placeholders/icu-masked.js';
import { parseIcu } from '../../features/parser/placeholders/icu.js';
import type { Syntax } from '../model/raw-message.js';
import type { CatalogSyntax } from '../types.js';
import { apple } from './apple/apple-syntax.js';
import { i18nextSyntax } from './i18next/i18next-syntax.js';

export const icu: Syntax = { placeholders: 'icu', parse: (text, { markup }) => parseIcu(text, markup) };

/** ICU in which any pair of apostrophes quotes, wherever it stands. */
export const quotedIcu: Syntax = {
  placeholders: 'icu',
  parse: (text, { markup }) => parseMasked(...withoutQuotes(text), markup),
};

/** Matches the start of an ICU argument with a type, such as `{n, plural,`. No other syntax has that. */
export const TYPED_ICU_ARGUMENT =
  /(?<!\{)\{\s*[^\s{},]+\s*,\s*(?:plural|selectordinal|select|number|date|time)\s*[,}]/;

export const none: Syntax = {
  placeholders: 'none',
  parse: (text, { markup }) => applyMarkup([text], markup),
};

const SYNTAXES: Record<Syntax['placeholders'], Syntax> = { icu, printf: apple, i18next: i18nextSyntax, none };

/** The syntax of a text: the format's `usual` one, unless the options ask for another kind. */
export function syntaxUnder({ placeholders, markup }: CatalogSyntax, usual: Syntax): Syntax {
  if (placeholders === undefined) return markup === 'braces' && usual.placeholders === 'icu' ? none : usual;
  const syntax = placeholders === usual.placeholders ? usual : own(SYNTAXES, placeholders);
  if (!syntax) throw new Refusal('syntax', 'unknown placeholders');
  return syntax;
}
