// The decorator's watcher sees every message that is formatted under it. It applies the pseudo-locale and the panel's
// edits, and records the resulting text.

import { mayChangeText } from '../../../core/formatter/render-message.js';
import { intlFor } from '../../../core/locale/intl.js';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { isContainer, isTag, type Piece } from '../../../core/model/piece.js';
import { RichTextError } from '../../../core/problems/problem.js';
import { resolve } from '../../../core/resolve/resolve.js';
import type { Resolved, Watcher } from '../../../core/seams.js';
import { own } from '../../../core/support/objects.js';
import { pseudoLocalizeText } from '../decorator/pseudo-localize.js';
import { readEdit } from '../written/read-edit.js';
import type { Overrides } from './overrides.js';
import type { WatchedStory } from './watched-story.js';

/** Changes each text, down through the containers that `enters` accepts. */
function mapTexts(
  pieces: readonly Piece[],
  enters: (piece: Piece) => boolean,
  change: (text: string) => string,
): Piece[] {
  return pieces.map((piece) => {
    if (typeof piece === 'string') return change(piece);
    return isContainer(piece) && enters(piece)
      ? { ...piece, children: mapTexts(piece.children, enters, change) }
      : piece;
  });
}

function withEdit(message: Resolved, id: string, text: string, story: WatchedStory): Resolved {
  const { options, recording, locale } = story;
  // The catalog's text has been resolved already, and its problems do not apply to the edit.
  recording.forgetProblems(id);
  // The edit is in the reader's locale, with that locale's plural rules, even if it replaces a fallback's text.
  const textLocale = message.context.readerLocale;
  const formatLocale = localeInfoOf(options.formatLocale ?? textLocale.tag);
  const intl = intlFor(textLocale.tag, formatLocale?.tag, options.timeZone);
  const context: Resolved['context'] = { ...message.context, textLocale, intl };
  try {
    return { ...message, context, pieces: resolve(readEdit(text, message.entry, options), context) };
  } catch (error) {
    if (!(error instanceof RichTextError)) throw error;
    recording.addProblem({ code: error.code, message: error.message, id, locale });
    return message;
  }
}

/**
 * Whether a message is in the toolbar's language. Part of a story may set another locale. Regions are ignored, because
 * an app may turn the toolbar's `de` into `de-DE`.
 */
const followsToolbar = ({ context }: Resolved, { locale }: WatchedStory): boolean =>
  context.readerLocale.language === localeInfoOf(locale)?.language;

/** Applies the pseudo-locale, or else the panel's edit of this message. */
function withOverrides(message: Resolved, id: string, story: WatchedStory, { edits }: Overrides): Resolved {
  const { locale, pseudo } = story;
  if (pseudo)
    return {
      ...message,
      pieces: mapTexts(message.pieces, isTag, (text) => pseudoLocalizeText(text, pseudo)),
    };
  const edit = own(own(edits, locale), id);
  return edit !== undefined && followsToolbar(message, story) ? withEdit(message, id, edit, story) : message;
}

/** The pieces after `format` and `mapText`. Problems are not reported here, since the renderer will report them. */
function finalPiecesOf(message: Resolved): readonly Piece[] {
  const context = { ...message.context, report() {} };
  const selectors = mayChangeText(message) ? context.features.selectors : undefined;
  return selectors?.settle({ ...message, context }) ?? message.pieces;
}

/**
 * Makes a story's watcher. `overrides.marks` are invisible characters that the inspector adds to messages for one
 * render, to find them on the page. Nothing is recorded during that render.
 */
export function createWatcher(story: WatchedStory, overrides: Overrides): Watcher {
  return (given) => {
    if (given.context.id == null) return given;
    const id = String(given.context.id);
    // A message with ranges is a `RichString`, which was edited when it was created. Changing its text now would
    // misplace its ranges.
    const isRichString = given.ranges !== undefined;
    const message = isRichString ? given : withOverrides(given, id, story, overrides);

    if (!overrides.marks.size) {
      const { textLocale, readerLocale } = given.context;
      const isFallback = textLocale.language !== readerLocale.language && followsToolbar(given, story);
      story.recording.addText({ id, pieces: finalPiecesOf(message), entry: given.entry, isFallback });
    }
    const mark = overrides.marks.get(id);
    if (!mark || isRichString) return message;
    return { ...message, pieces: mapTexts(message.pieces, isContainer, (text) => text + mark) };
  };
}
