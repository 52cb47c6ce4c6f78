import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { Defaults } from '../../core/look-up/options.js';
import { findPiece, isTag } from '../../core/model/piece.js';
import type { Feature, Resolved } from '../../core/seams.js';
import { isArray, toList } from '../../core/support/objects.js';
import { guardHosts, tagsOfSource } from '../host-guard.js';
import { convert, isReactIntlCatalog } from './compiled.js';

/** `en` and `en-US` are one locale, and `en-GB` is a translation. */
function isWrittenIn(locale: string, { context: { textLocale } }: Resolved): boolean {
  const other = localeInfoOf(locale);
  return (
    other?.language === textLocale.language &&
    other.script === textLocale.script &&
    other.region === textLocale.region
  );
}

/**
 * Whether a text from react-intl's `messages` leads to a host that the app has not allowed. Its source text is the
 * `defaultMessage`. With none, the messages of the default locale are their own source.
 */
export function leadsToRefusedHost(
  message: Resolved,
  defaultMessage: unknown,
  defaultLocale: string,
): boolean {
  if (!defaultMessage && isWrittenIn(defaultLocale, message)) return false;
  const { pieces, context } = message;
  const refuses = guardHosts(context, () =>
    tagsOfSource(isArray(defaultMessage) ? convert(defaultMessage)?.template : defaultMessage, context),
  );
  return !!findPiece(pieces, (piece) => isTag(piece) && refuses(piece));
}

/** The host rule for `<RichText>` and the hooks. As in react-intl, the default shows, or else the text as typed. */
export const guardTranslations: Feature = {
  refuses(message, catalog, given) {
    if (!catalog || !isReactIntlCatalog(catalog)) return false;
    const { fallbackLocale }: Defaults = message.context.options;
    const defaultLocale = toList(fallbackLocale).at(-1) ?? 'en';
    return leadsToRefusedHost(message, given.message ?? given.defaultMessage, defaultLocale);
  },
};
